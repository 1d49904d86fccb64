import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { type DragEvent, useEffect, useState } from 'react';
import { addressOf } from '../address';
import { ask, graphiqlAddress, useAnswer } from '../api/client';
import {
  type FileInput,
  ImportDocument,
  type ImportInput,
  PreviewImportDocument,
  SessionDocument,
} from '../api/generated';
import { messageOf } from '../notices';
import { Failure } from '../parts/answer';
import { Choice } from '../parts/fields';
import { ViewHeading } from '../parts/layout';
import { ALL_FILES, type Entered, optionsOf, REPLACE_CONTROL } from './controls';
import { OptionFields } from './option-fields';
import { Columns, Errors, Filings } from './preview';

const TYPING_MS = 400;

const encoded = (file: File): Promise<FileInput> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: (reader.result as string).split(',')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });

function useDebounced<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

export function Import() {
  const client = useQueryClient();
  const [entered, setEntered] = useState<ReadonlyMap<string, Entered>>(new Map());
  const [scope, setScope] = useState(ALL_FILES);
  const [replace, setReplace] = useState(false);
  const enter = (file: string, changes: Entered): void =>
    setEntered(new Map(entered).set(file, { ...entered.get(file), ...changes }));
  const options = useDebounced(entered);
  const reading = useMutation({
    mutationFn: (files: File[]) => Promise.all(files.map(encoded)),
    onMutate() {
      setEntered(new Map([[ALL_FILES, { typed: entered.get(ALL_FILES)?.typed }]]));
      setScope(ALL_FILES);
    },
  });
  const files = reading.data ?? [];
  const tables = files.map(({ name }) => name).filter((name) => !/\.(ya?ml|json|pdf)$/i.test(name));
  const input: ImportInput = {
    ...optionsOf(options.get(ALL_FILES)),
    files,
    replace,
    fileOptions: tables.filter((file) => options.has(file)).map((file) => ({ ...optionsOf(options.get(file)), file })),
  };

  // Stands for the input, whose files are too large to compare.
  const inputId = JSON.stringify([reading.submittedAt, [...options], replace]);

  const answer = useQuery({
    queryKey: ['preview', inputId],
    queryFn: ({ signal }) => ask(PreviewImportDocument, { input }, signal),
    enabled: files.length > 0,
    placeholderData: (earlier) => earlier,
  });
  const preview = files.length ? answer.data?.previewImport : undefined;
  const importing = useMutation({
    mutationFn: (sent: { input: ImportInput; inputId: string }) => ask(ImportDocument, { input: sent.input }),
    onSuccess: ({ importFiles: { imported } }) => {
      const filing = imported
        .map((one) => one.filing)
        .sort((a, b) => a.asOf.localeCompare(b.asOf))
        .at(-1);
      if (!filing) return;
      client.removeQueries({ type: 'inactive' });
      location.assign(addressOf('company', { id: filing.company.id, asOf: filing.asOf }));
    },
  });
  const attempt = importing.variables?.inputId === inputId ? importing : undefined;
  const errors = preview?.errors.length ? preview.errors : (attempt?.data?.importFiles.errors ?? []);
  const isBusy = answer.isFetching || reading.isPending || entered !== options;
  const failure = reading.error ?? answer.error ?? attempt?.error;
  const notices = preview && [...preview.errors, ...preview.filings.flatMap(({ warnings }) => warnings)];

  let status = 'Holdings files need a company and a date. Nothing is stored until you confirm.';
  if (importing.isPending) status = 'Importing…';
  else if (files.length > 0 && isBusy) status = 'Reading…';

  function drop(event: DragEvent): void {
    event.preventDefault();
    reading.mutate([...event.dataTransfer.files]);
  }
  const session = useAnswer(SessionDocument, {}).data;
  if (session?.viewer.canWrite === false)
    return (
      <>
        <h1>Import</h1>
        <p>Your token is read-only.</p>
      </>
    );
  return (
    <>
      <ViewHeading
        title="Import"
        query={graphiqlAddress(PreviewImportDocument, {
          input: { ...input, files: files.map(({ name }) => ({ name, text: '' })) },
        })}
        rows={
          notices && [
            ['file', 'row', 'column', 'code', 'message'],
            ...notices.map((notice) => [
              notice.file,
              notice.row,
              notice.column,
              notice.code,
              messageOf(notice, { isOnImportPage: true }),
            ]),
          ]
        }
      />
      {session?.isDemo && (
        <p role="note" className="failure">
          This is the demo: what you import is lost when the server stops. To keep it, run <code>ballast serve</code>.
        </p>
      )}
      <label className="drop" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
        <strong>{files.map(({ name }) => name).join(', ') || 'Drop files here, or choose them'}</strong>
        <span className="quiet">
          Annual statements as PDFs; a company’s holdings in CSV files or workbooks, such as Schedules D, DA, B, BA and
          A; or filings in YAML or JSON, with the tables that they name.
        </span>
        <input
          type="file"
          multiple
          // Otherwise choosing the same file, after fixing it, would not count as a change.
          onClick={(event) => (event.currentTarget.value = '')}
          onChange={(event) => reading.mutate([...(event.target.files ?? [])])}
        />
      </label>
      <div className="controls">
        <OptionFields
          forTables={false}
          typed={entered.get(ALL_FILES)?.typed}
          onChange={(typed) => enter(ALL_FILES, { typed })}
        />
        <label>
          <input type="checkbox" checked={replace} onChange={(event) => setReplace(event.target.checked)} />{' '}
          {REPLACE_CONTROL.label}
        </label>
      </div>
      <div className="controls">
        {tables.length > 1 && (
          <Choice
            label="Options for"
            value={scope}
            options={[[ALL_FILES, 'All files'], ...tables.map((name) => [name, name] as const)]}
            onChange={setScope}
          />
        )}
        <OptionFields forTables typed={entered.get(scope)?.typed} onChange={(typed) => enter(scope, { typed })} />
      </div>
      <div className="controls">
        <button
          type="button"
          className="primary"
          disabled={isBusy || !preview?.filings.length || answer.isError || importing.isPending}
          onClick={() => importing.mutate({ input, inputId })}
        >
          Confirm the import
        </button>
        <p role="status" className="quiet">
          {status}
        </p>
      </div>
      {failure && <Failure error={failure} />}
      {errors.length > 0 && <Errors errors={errors} />}
      {preview && <Filings filings={preview.filings} />}
      {preview &&
        tables.map((file) => (
          <Columns
            key={file}
            title={tables.length > 1 ? `How the columns of ${file} are read` : 'How the columns are read'}
            preview={{ ...preview, columns: preview.columns.filter((column) => column.file === file) }}
            onChange={(changes) => enter(file, { columns: { ...entered.get(file)?.columns, ...changes } })}
          />
        ))}
    </>
  );
}
