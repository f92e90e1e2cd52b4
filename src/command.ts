import { currency, flag } from './input/choices.js';
import type { Options, Values } from './input/options.js';
import type { Answer } from './reply/answer.js';
import type { Format } from './reply/format.js';

export interface Context {
  format: Format;
  commands: readonly Command[];
}

/** An answer, with the defaults that it relied on, which go into its canonical line. */
export interface Calculation extends Answer {
  assumed?: Record<string, unknown>;
}

/** Hands the request on as another command line, or says what that line still lacks. */
export interface Redirect {
  line: string | undefined;
  notes: string[];
  problem?: { option?: string; message: string };
}

/** The one declaration from which registration, parsing, help, forms and the reference are derived. */
export interface Command<Declared extends Options = Options> {
  name: string;
  title: string;
  /** At most 100 characters, which is Discord's limit. */
  description: string;
  /** The most used first: a form shows the first few. */
  options: Declared;
  /** The options that bare values fill, in order. */
  positional: readonly (keyof Declared & string)[];
  /** Where set, all text after the name is the first positional option, and no keys are looked for. */
  takesProse?: boolean;
  examples: readonly [string, ...string[]];
  run(values: Values<Declared>, context: Context): Calculation | Redirect;
}

export const COMMON_OPTIONS = {
  currency: {
    type: currency,
    description: 'Currency code or sign. Nothing is converted',
    example: 'EUR',
    aliases: ['cur', 'ccy'],
  },
  private: {
    type: flag,
    description: 'Show the answer only to you',
    example: 'true',
    aliases: ['ephemeral', 'hidden'],
  },
} as const satisfies Options;

/** Infers the types of `run`'s values from the options, then forgets them so that commands fit in one list. */
export function defineCommand<const Declared extends Options>(command: Command<Declared>): Command {
  return command as unknown as Command;
}
