import type { Notice } from '@ballast/core';
import type { Imported } from '@ballast/store';
import { Arg, Ctx, Field, Mutation, ObjectType, Resolver } from 'type-graphql';
import { NoticeType, Payload, payload } from '../common/notice.type';
import { FilingType } from '../company/filing.type';
import type { Context } from '../context';
import { sentImport } from './import-files';
import { ImportInput } from './import.input';

@ObjectType({ description: 'One filing of an import.' })
export class ImportedFiling {
  @Field(() => FilingType, { description: 'The filing as stored.' })
  filing!: FilingType;

  @Field(() => Boolean, {
    description: 'False if the latest revision had the same content, so that nothing was added.',
  })
  isNew!: boolean;

  @Field(() => [NoticeType], { description: 'What was assumed, recognised, left out or found missing.' })
  warnings!: readonly Notice[];
}

export const importedFilings = (imported: readonly Imported[]): ImportedFiling[] =>
  imported.map(({ revision, ...outcome }) => ({ ...outcome, filing: new FilingType(revision) }));

@ObjectType({ description: 'The outcome of an import.' })
class ImportPayload extends Payload {
  @Field(() => [ImportedFiling], { description: 'The filings. Empty if any was refused.' })
  imported!: ImportedFiling[];
}

@Resolver()
export class ImportResolver {
  @Mutation(() => ImportPayload, { description: 'Stores filings, all or none, creating companies that are new.' })
  importFiles(
    @Arg('input', () => ImportInput, { description: 'The files.' }) input: ImportInput,
    @Ctx() { store, signal }: Context,
  ): Promise<ImportPayload> {
    return payload<Pick<ImportPayload, 'imported'>>({ imported: [] }, async () => ({
      imported: importedFilings(await store.importSent(sentImport(input), { signal })),
    }));
  }
}
