import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { MAX_QUEUED_PER_USER, Scheduler } from './scheduler';

/** A task's name is its user's letter and anything else. It is a job if it ends in "job". */
function fourWorkers() {
  const scheduler = new Scheduler(4);
  const running = new Map();
  const refusals = [];
  const add = async (names, signal) => {
    for (const name of names) {
      scheduler
        .run(
          { user: name[0], isJob: name.endsWith('job'), isBrief: name.includes('import'), signal },
          () => new Promise((end) => running.set(name, end)),
        )
        .catch((error) => refusals.push([name, error.faults[0].code]));
    }
    await nextTurn();
    return [...running.keys()];
  };
  const finish = (name) => {
    running.get(name)();
    running.delete(name);
    return add([]);
  };
  return { add, finish, refusals };
}

it('gives one user at most two of four workers, and only one of those for jobs', async () => {
  expect(await fourWorkers().add(['a1', 'a2', 'a3'])).toEqual(['a1', 'a2']);
  expect(await fourWorkers().add(['a1job', 'a2job', 'a3'])).toEqual(['a1job', 'a3']);
});

it('has workers for requests however many users run jobs', async () => {
  const started = await fourWorkers().add(['ajob', 'bjob', 'cjob', 'djob', 'e1', 'a1']);
  expect(started).toEqual(['ajob', 'bjob', 'e1', 'a1']);
});

it('starts an import job while others’ simulations run, and still has a worker for requests', async () => {
  const started = await fourWorkers().add(['ajob', 'bjob', 'c import job', 'd import job', 'e1']);
  expect(started).toEqual(['ajob', 'bjob', 'c import job', 'e1']);
});

it('keeps the last worker for a user who has no request running', async () => {
  expect(await fourWorkers().add(['a1', 'a2', 'b1', 'b2', 'c1'])).toEqual(['a1', 'a2', 'b1', 'c1']);
});

it('serves the user who was served least recently', async () => {
  const { add, finish } = fourWorkers();
  await add(['a1job', 'b1job', 'a2job', 'a3job', 'c1job']);
  expect(await finish('a1job')).toEqual(['b1job', 'c1job']);
  expect(await finish('c1job')).toEqual(['b1job', 'a2job']);
});

it('lets no stream of newcomers pass a user who is waiting', async () => {
  const { add, finish } = fourWorkers();
  await add(['a1', 'b1', 'c1', 'd1', 'a2']);
  await finish('a1');
  await add(['a3', 'e1']);
  await finish('a2');
  await add(['f1']);
  expect(await finish('e1')).toEqual(['b1', 'c1', 'd1', 'a3']);
});

it('refuses only the user whose own queue is full', async () => {
  const { add, refusals } = fourWorkers();
  const flood = Array.from({ length: 2 + MAX_QUEUED_PER_USER }, (_, at) => `a${at}`);
  expect(await add([...flood, 'aLast', 'b1'])).toEqual(['a0', 'a1', 'b1']);
  expect(refusals).toEqual([['aLast', 'BUSY']]);
});

it('never starts a task that was canceled while it waited', async () => {
  const { add, finish, refusals } = fourWorkers();
  const gone = new AbortController();
  await add(['a1', 'a2']);
  await add(['a3'], gone.signal);
  await add(['a4']);
  gone.abort();
  await add(['b1'], gone.signal);
  expect(await finish('a1')).toEqual(['a2', 'a4']);
  expect(refusals.sort()).toEqual([
    ['a3', 'CANCELLED'],
    ['b1', 'CANCELLED'],
  ]);
});
