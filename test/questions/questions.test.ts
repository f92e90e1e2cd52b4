import { expect, test } from 'vitest';
import { json, replyTo, rowsOf } from '../support/bot.js';
import { verdictOn } from './score.js';

const CORPUS = ['corpus', 'held-out'].flatMap((name) => rowsOf(`test/questions/${name}.txt`, ' => '));

test('no question of the corpus is answered wrongly, and few are declined', () => {
  const judged = (verdict) => CORPUS.filter(([question, label]) => verdictOn(question, label) === verdict);
  expect(judged('wrong')).toEqual([]);
  expect(judged('right').length / CORPUS.length).toBeGreaterThan(0.98);
});

test('a number without a role is never ignored', () => {
  const answerable = CORPUS.filter(([, label]) => /^\/(?:compound|simple|inflation)/.test(label));
  const answered = answerable
    .map(([question]) => `${question} And then there is the 77777.`)
    .filter((text) => json(text).ok);
  expect(answered).toEqual([]);
});

test('the reply shows how the question was read', () => {
  const reply = replyTo('10k at 7% for 30 years?');
  expect(reply).toMatchObject({ headline: '$76,122.55 after 30 years', isPrivate: false });
  expect(reply.line).toEqual({ label: 'Read as', text: '/compound principal:10000 rate:7 years:30 freq:annually' });
});

test('a question with a value missing asks for just that, and keeps the rest', () => {
  const reply = replyTo('what will i gain putting 5000 in fixed deposit 1 year');
  expect(reply.paragraphs[0]).toMatch(/rate/);
  expect(reply.line.text).toMatch(/^\/compound principal:5000 years:1\b/);
  expect(reply.buttons.map(({ label }) => label)).toEqual(['Fill in']);
});

test('what is no calculation gets a pointer to /help, and no advice', () => {
  expect(json('should I buy 100 shares of NVDA at 120?').error.message).toMatch(
    /no investment advice.*\/help|\/help.*no investment advice/s,
  );
});

test('a concept comes with figures from the engine', () => {
  // 10,000 at 5% for 10 years, quarterly and monthly
  expect(json('is quarterly compounding better than monthly?').text).toMatch(/does not beat.*16,436\.19.*16,470\.09/s);
});
