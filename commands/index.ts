import type { Command } from '../src/command.js';
import { ask } from './ask.js';
import { compare } from './compare.js';
import { compound } from './compound.js';
import { goal } from './goal.js';
import { help } from './help.js';
import { inflation } from './inflation.js';
import { loan } from './loan.js';
import { rate } from './rate.js';
import { simple } from './simple.js';

export const commands: readonly Command[] = [compound, compare, rate, simple, goal, loan, inflation, ask, help];
