import type { ModelDescription } from '@ballast/book';
import type { Notice } from '@ballast/core';
import type { FileSource } from './files';
import { type FilingOf, type FilingSchema, filingSchemaOf, type Format, type SharedFiling } from './filing.schema';
import { jsonSchemaOf } from './json-schema';
import { type Opened, readFiling, type ReadingOf, type ReadOptions } from './read-filing';
import { revisedFiling, type Revision } from './revised-filing';

/** Filings with a section for each of some models. The schema is built from the models', so what passes it has their types. */
export class FilingFormat<M extends ModelDescription> implements Format {
  readonly schema: FilingSchema;

  constructor(readonly models: readonly M[]) {
    this.schema = filingSchemaOf(models);
  }

  /** Reads a YAML or JSON filing, holdings files, or both. Throws an `InputError` with all the faults found. */
  read(
    names: string | readonly string[],
    files: FileSource,
    options: ReadOptions = {},
    kept?: object,
    opened?: Opened,
  ): Promise<ReadingOf<FilingOf<M>>> {
    return readFiling(this, [names].flat(), files, options, kept, opened) as Promise<ReadingOf<FilingOf<M>>>;
  }

  /** Checks a filing that was changed in memory, as a file would be. Holdings that were read before are not read again. */
  revise(before: SharedFiling, revision: Revision) {
    return revisedFiling(this, before, revision) as Promise<{ filing: FilingOf<M>; warnings: Notice[] }>;
  }

  jsonSchema(): object {
    return jsonSchemaOf(this.schema);
  }
}
