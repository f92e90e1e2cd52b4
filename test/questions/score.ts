import { json } from '../support/bot.js';

/** An APY compounds at no particular frequency, so the figures that depend on one say nothing about the reading. */
const INCIDENTAL = /^(?:wholePeriods|apr)$/;
const INCIDENTAL_TO_APY = /^(?:period|gainOver)/;

/** A question is right when it gives the figures of the command that it is labelled with, or is declined as labelled. */
export function verdictOn(question, label) {
  const answer = json(question);
  if (!answer.ok) return label === 'decline' ? 'right' : 'declined';
  if (label === 'decline') return 'wrong';
  const meant = json(label);
  if (label.startsWith('/help')) return answer.text === meant.text ? 'right' : 'wrong';
  const keys = Object.keys(meant.results).filter(
    (key) => !INCIDENTAL.test(key) && !(label.includes('APY') && INCIDENTAL_TO_APY.test(key)),
  );
  const isSame = keys.length > 0 && keys.every((key) => answer.results[key] === meant.results[key]);
  return isSame ? 'right' : 'wrong';
}
