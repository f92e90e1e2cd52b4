import { Growth } from './growth.js';
import { checkedRate, checkedResult } from './limits.js';
import { type Numeric, Real } from './real.js';

/** Converts between today's money and a later year's, at a yearly percentage. Results are unrounded. */
export class Inflation {
  private readonly prices: Growth;

  constructor(rate: Numeric, option = 'inflation') {
    this.prices = new Growth(checkedRate(option, rate), 'annually');
  }

  /** What an amount held `years` from now buys, in today's money. */
  purchasingPower(amount: Numeric, years: Numeric): Real {
    return this.futureCost(amount, Real.of(years).negated());
  }

  /** What today's price will be `years` from now. */
  futureCost(amount: Numeric, years: Numeric): Real {
    return checkedResult(Real.of(amount).times(this.prices.over(Real.of(years))));
  }
}
