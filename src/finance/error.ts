import type { Real } from './real.js';

/** How figures are written inside an explanation, so that a caller can use its own locale and currency. */
export interface FigureWriter {
  money(amount: Real): string;
  percent(rate: Real): string;
  years(term: Real): string;
}

const PLAIN: FigureWriter = {
  money: (amount) => amount.toFixed(2),
  percent: (rate) => `${rate.toString(4)}%`,
  years: (term) => `${term.toString(2)} years`,
};

/** An input past a limit, or a problem without a solution. `option` names the input to change. */
export class FinanceError extends Error {
  override readonly name = 'FinanceError';
  readonly explain: (write: FigureWriter) => string;

  constructor(
    readonly option: string,
    explanation: string | ((write: FigureWriter) => string),
  ) {
    const explain = typeof explanation === 'string' ? (): string => explanation : explanation;
    super(explain(PLAIN));
    this.explain = explain;
  }
}
