/**
 * Builds a cue from alternatives. Cues are matched against a question in which each quantity has been replaced by
 * its kind in capitals (AMT, PCT, DUR, FREQ, AGE, YEAR, MULT, NUM). In a cue, `…` stands for up to three words.
 */
function source(alternatives: readonly string[]): string {
  return `(?:${alternatives.join('|').replaceAll(' … ', " (?:[a-z'-]+ ){0,3}")})`;
}

const HEDGES =
  '(?:(?:about|around|roughly|approx|approximately|say|just|only|nearly|almost|over|like|least|at least|a|an|the|my|that|this|:|=|-) ){0,3}';

/** Matches anywhere, on word boundaries. */
export const anywhere = (...alternatives: string[]): RegExp => new RegExp(`(?:^| )${source(alternatives)}(?= |$)`);
/** Matches the words just before a quantity. */
export const before = (...alternatives: string[]): RegExp => new RegExp(`(?:^| )${source(alternatives)} ${HEDGES}$`);
/** Matches the words just after a quantity. */
export const after = (...alternatives: string[]): RegExp => new RegExp(`^ ${source(alternatives)}(?= |$)`);

export interface Cue<Role extends string> {
  role: Role;
  before?: RegExp;
  after?: RegExp;
}

/** The role of the first cue that fits; a cue with both sides needs both. */
export function roleFrom<Role extends string>(
  cues: readonly Cue<Role>[],
  context: { before: string; after: string },
): Role | undefined {
  return cues.find((cue) => (cue.before?.test(context.before) ?? true) && (cue.after?.test(context.after) ?? true))
    ?.role;
}
