import { figure, report } from './support/measure.mjs';
import { isAnswered, mixedRequest } from './support/mix.mjs';
import { Stage } from './support/stage.mjs';

const [BATCHES, REQUESTS] = [10, 5000];
const MEGABYTE = 1e6;

export default function soak() {
  return Stage.run(async (stage) => {
    const server = await stage.serve({ RATE_LIMIT: '30' });
    const sizes = [];
    let lost = 0;
    for (let batch = 0; batch < BATCHES; batch++) {
      lost += await stage.load(server.port, REQUESTS, (at) => mixedRequest(stage, batch * REQUESTS + at), isAnswered);
      sizes.push((await server.usage()).rss / MEGABYTE);
    }
    const peak = (await server.usage()).peakRss / MEGABYTE;
    report(`${lost} of ${figure(BATCHES * REQUESTS)} mixed requests lost`, lost === 0);
    // The caches of users fill in the first half.
    report(
      `resident MB after each ${figure(REQUESTS)}: ${sizes.map(Math.round).join(' ')}`,
      sizes.at(-1) < 1.1 * Math.max(...sizes.slice(0, BATCHES / 2)),
    );
    report(`peak: ${figure(peak)} MB`, peak < 200);
  });
}
