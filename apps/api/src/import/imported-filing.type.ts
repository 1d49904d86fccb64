import type { Notice } from '@ballast/core';
import type { Imported } from '@ballast/services';
import { Field, ObjectType } from 'type-graphql';
import { listCost, NOTICES_COST } from '../common/cost';
import { NoticeType } from '../common/notice.type';
import { FilingType } from '../company/filing.type';
import { TableRead } from './table-read.type';

@ObjectType({ description: 'One filing of an import.' })
export class ImportedFiling {
  @Field(() => FilingType, { description: 'The filing as stored.' })
  filing!: FilingType;

  @Field(() => Boolean, {
    description: 'False if the latest revision had the same content, so that nothing was added.',
  })
  isNew!: boolean;

  @Field(() => [TableRead], { complexity: listCost(5), description: 'The tables that its holdings were read from.' })
  tables!: readonly TableRead[];

  @Field(() => [NoticeType], {
    complexity: NOTICES_COST,
    description: 'What was assumed, inferred, skipped or missing.',
  })
  warnings!: readonly Notice[];
}

export const importedFilings = (imported: readonly Imported[]): ImportedFiling[] =>
  imported.map(({ revision, ...outcome }) => ({ ...outcome, filing: new FilingType(revision) }));
