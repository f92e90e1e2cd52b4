import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from '../support/app.js';
import { json, rowsOf } from '../support/bot.js';
import * as discordSupport from '../support/discord.js';
import * as slackSupport from '../support/slack.js';
import recorded from './v1.json';

// These files hold what releases have left in people's chat history. Add to them, but never change them.
// Every recorded message is about 10,000 at 5% for 10 years, compounded quarterly.
const [discord, slack] = [new discordSupport.FakeDiscord(), new slackSupport.FakeSlack()];
const SHOWS = {
  Schedule: '16,436.19',
  Steps: '$16,436.19',
  Compare: '16,470.09',
  CSV: '40 rows',
  Share: '$16,436.19',
  First: 'page 1 of 4',
  Previous: 'page 2 of 4',
  Next: 'page 4 of 4',
  'By year': 'by year',
  Edit: '$16,436.19',
  'Fill in': '$16,436.19',
};

beforeAll(async () => {
  await Promise.all([discord.start(), slack.start()]);
  const { url } = await serve({ ...discord.httpEnv, ...slack.httpEnv });
  [discord.endpoint, slack.endpoint] = [url, url];
});
afterAll(() => Promise.all([discord.stop(), slack.stop()]));

test.each(Object.entries(recorded.discord))('the buttons of a Discord %s still work', async (_, message) => {
  expect.hasAssertions();
  for (const { label } of discordSupport.buttonsOf(message)) {
    const clicked = await discord.click(message, label);
    const { data } = clicked.type === 9 ? await discord.submit(clicked.data, { rate: '5' }) : clicked;
    expect(discordSupport.textOf(data)).toContain(SHOWS[label]);
  }
});

test.each(Object.entries(recorded.slack))('the buttons of a Slack %s still work', async (_, message) => {
  expect.hasAssertions();
  for (const { text } of message.blocks[0].elements) {
    const { form, response } = await slack.click(message, text.text);
    if (text.text === 'Edit') await slack.submit(await form());
    expect(slackSupport.textOf(await response())).toContain(SHOWS[text.text]);
  }
});

test.each(rowsOf('test/history/lines.txt', '\n'))('%s still reads as itself', (line) => {
  expect(json(line).command).toBe(line);
});
