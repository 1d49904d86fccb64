// Times /health and a small query in a process of its own, so that no other client's work delays it.
// It samples from a "start" message until a "stop" message, and then sends its times.
import { Agent, request } from 'node:http';
import { performance } from 'node:perf_hooks';
import { setTimeout as pause } from 'node:timers/promises';

const [address, query] = process.argv.slice(2);
const agent = new Agent({ keepAlive: true });
const PAUSE_MS = 2;
const MAX_SAMPLES = 20_000;

function time(path, body) {
  const options = { agent, method: body ? 'POST' : 'GET', headers: { 'content-type': 'application/json' } };
  const start = performance.now();
  return new Promise((resolve, reject) => {
    request(`${address}${path}`, options, (response) => {
      let text = '';
      response.on('data', (chunk) => (text += chunk));
      response.on('end', () => {
        if (response.statusCode !== 200 || text.includes('"errors"')) reject(new Error(text));
        else resolve(performance.now() - start);
      });
    })
      .on('error', reject)
      .end(body);
  });
}

let isSampling = false;

async function sample() {
  const times = { health: [], small: [] };
  while (isSampling && times.health.length < MAX_SAMPLES) {
    times.health.push(await time('/health'));
    await pause(PAUSE_MS);
    times.small.push(await time('/graphql', JSON.stringify({ query })));
    await pause(PAUSE_MS);
  }
  process.send(times);
}

process.on('message', (message) => {
  isSampling = message === 'start';
  if (isSampling) void sample();
});
process.on('disconnect', () => process.exit());
