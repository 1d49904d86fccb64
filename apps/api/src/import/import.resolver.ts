import { Arg, Ctx, Field, Mutation, ObjectType, Resolver } from 'type-graphql';
import { HEAVY, listCost } from '../common/cost';
import { Payload, payload } from '../common/payload';
import type { Context } from '../context';
import { importRequest } from './import-request';
import { ImportInput } from './import.input';
import { ImportedFiling, importedFilings } from './imported-filing.type';

@ObjectType({ description: 'The outcome of an import.' })
class ImportPayload extends Payload {
  @Field(() => [ImportedFiling], { complexity: listCost(10), description: 'The filings. Empty if any was rejected.' })
  imported!: ImportedFiling[];
}

@Resolver()
export class ImportResolver {
  @Mutation(() => ImportPayload, {
    complexity: HEAVY,
    description: 'Stores filings, all or none, creating companies that are new.',
  })
  importFiles(
    @Arg('input', () => ImportInput, { description: 'The files.' }) input: ImportInput,
    @Ctx() { services, signal, uploads }: Context,
  ): Promise<ImportPayload> {
    return payload<Pick<ImportPayload, 'imported'>>({ imported: [] }, async () => ({
      imported: importedFilings(await services.imports.import(importRequest(input, uploads), { signal })),
    }));
  }
}
