import { InputError } from '@ballast/core';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { DerivedAssessments } from './derived-assessments';

const rowsOf = (id, bytes = 10) => ({ assessment: { id, document: { length: bytes } }, figures: [] });
const refusal = (code) => new InputError([{ code, message: code }]);
const never = () => new Promise(() => undefined);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('derives once for concurrent requests, and for later ones while saving fails', async () => {
  const save = vi.fn().mockRejectedValue(refusal('DATABASE_FULL'));
  const derived = new DerivedAssessments(save, vi.fn());
  const derive = vi.fn(async (onStart) => (onStart(), rowsOf('a')));
  await Promise.all([derived.obtain('a', 'one', derive), derived.obtain('a', 'two', derive)]);
  for (let count = 0; count < 3; count += 1) {
    derived.saveSoon();
    await vi.advanceTimersByTimeAsync(1000);
  }
  expect(await derived.obtain('a', 'three', derive)).toEqual(rowsOf('a'));
  expect([derive.mock.calls.length, save.mock.calls.length]).toEqual([1, 1]);
});

it('makes nobody wait in another user’s queue, or fail because another user left', async () => {
  const derived = new DerivedAssessments(vi.fn(), vi.fn());
  void derived.obtain('queued', 'one', never);
  expect(await derived.obtain('queued', 'two', async () => rowsOf('queued'))).toEqual(rowsOf('queued'));

  const left = derived.obtain('a', 'one', (onStart) => (onStart(), Promise.reject(refusal('CANCELLED'))));
  const stayed = derived.obtain('a', 'two', async () => rowsOf('a'));
  expect(await Promise.allSettled([left, stayed])).toMatchObject([{ status: 'rejected' }, { value: rowsOf('a') }]);
});

it('saves once the database is free, and only the newest 64 MB', async () => {
  const save = vi.fn().mockRejectedValueOnce(refusal('DATABASE_BUSY'));
  const derived = new DerivedAssessments(save, vi.fn());
  for (const id of 'abc') await derived.obtain(id, 'one', async () => rowsOf(id, 30e6));
  derived.saveSoon();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(save.mock.calls.map(([rows]) => rows.map(({ assessment }) => assessment.id).join())).toEqual(['b,c', 'b,c']);
});

it('lets go of what it has saved', async () => {
  vi.useRealTimers();
  const derived = new DerivedAssessments(vi.fn(), vi.fn());
  await derived.obtain('a', 'one', async () => rowsOf('a'));
  derived.saveSoon();
  expect(derived.get('a')).toEqual(rowsOf('a'));
  await expect.poll(() => derived.get('a'), { timeout: 20_000 }).toBeUndefined();
});

it('closes though a save never ends', async () => {
  const derived = new DerivedAssessments(never, vi.fn());
  await derived.obtain('a', 'one', async () => rowsOf('a'));
  const closed = derived.close().then(() => 'closed');
  await vi.advanceTimersByTimeAsync(2000);
  expect(await closed).toBe('closed');
});
