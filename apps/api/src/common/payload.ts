import { InputError, type Notice } from '@ballast/core';
import { Field, ObjectType } from 'type-graphql';
import { NOTICES_COST } from './cost';
import { NoticeType } from './notice.type';

@ObjectType({ description: 'What every mutation returns.' })
export abstract class Payload {
  @Field(() => [NoticeType], { complexity: NOTICES_COST, description: 'Why nothing was changed. Empty on success.' })
  errors!: readonly Notice[];
}

/** An input error becomes the payload's errors, with `refused` as its result. */
export async function payload<T extends object>(refused: T, work: () => Promise<T>): Promise<T & Payload> {
  try {
    return { ...(await work()), errors: [] };
  } catch (error) {
    if (error instanceof InputError) return { ...refused, errors: error.faults };
    throw error;
  }
}
