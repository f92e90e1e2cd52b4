import { anywhere, before, type Cue } from '../pattern.js';

/** "What is it worth today?" asks for a present value only where the money lies in the future. */
export const FUTURE_SUM = anywhere(
  'AMT … (?:in|after) DUR',
  'DUR from (?:now|today)',
  'receiv\\w+',
  'due',
  'promis\\w+',
  'payable',
  'future',
  'discount\\w*',
  'will (?:get|pay|be paid)',
  'pays (?:me )?AMT',
);

export const PAST_SUM = anywhere(
  'ago',
  'since',
  '(?:has|have) been',
  'invested',
  'left',
  'forgot',
  'deposited',
  'bought',
  'in YEAR',
);

export const ONE_OFF_CUES: readonly Cue<'add' | 'take'>[] = [
  {
    role: 'add',
    before: before('add(?:s|ing)?(?: (?:in|another|a further))?', 'another', 'a further', 'top(?: it)? up(?: with)?'),
  },
  { role: 'take', before: before('withdraw(?:s|ing)?', '(?:take|takes|pull|pulls) out') },
];

export const ONE_OFF_THEN_TIME = /^ (?:more )?(?:after|in|at the end of) $/;

export const TIME_THEN_ONE_OFF = /^ (?:, )?(?:[a-z]+ ){2,4}$/;

/** Time that has passed already: "I have been saving for 4 years". */
export const ELAPSED = before(
  "(?:have|has|i've|we've|it's) (?:been|had) … (?:AMT )?(?:FREQ )?for",
  'been [a-z]+ing for',
);

export const LOOKS_AHEAD = anywhere('will', 'retire\\w*', 'going to');

export const MONTH_NAMED = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6} $/;

export const LATER_PHASE = before('(?:another|further|next|following|additional|remaining|last)');
