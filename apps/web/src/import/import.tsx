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
import { Failure } from '../parts/answer';
import { Choice } from '../parts/fields';
import { ViewHeading } from '../parts/layout';
import { Columns, Faults, Filings } from './preview';

const TEXTS = {
  company: 'Company id',
  name: 'Name, if it is new',
  asOf: 'As of',
  sheet: 'Sheet',
  encoding: 'Encoding',
  issuers: 'Number of issuers',
};
const TYPES: Readonly<Record<string, string>> = { asOf: 'date', issuers: 'number' };
const CHOICES = {
  amountsIn: ['Amounts in', { DOLLARS: 'Dollars', THOUSANDS: 'Thousands', MILLIONS: 'Millions' }],
  decimalMark: ['Decimal mark', { POINT: '1,234.50', COMMA: '1.234,50' }],
  dateOrder: ['Dates', { MDY: 'Month first', DMY: 'Day first' }],
  separator: ['Separator', { COMMA: 'Comma', SEMICOLON: 'Semicolon', TAB: 'Tab', PIPE: 'Pipe' }],
} as const;
const TYPING_MS = 400;

const encoded = (file: File): Promise<FileInput> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: (reader.result as string).split(',')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });

function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

export function Import() {
  const client = useQueryClient();
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [columns, setColumns] = useState<Record<string, string>>({});
  const options = useSettled(typed);
  const reading = useMutation({
    mutationFn: (files: File[]) => Promise.all(files.map(encoded)),
    onMutate: () => setColumns({}),
  });
  const files = reading.data ?? [];
  const given = Object.fromEntries(
    Object.entries(options)
      .filter(([, value]) => value)
      .map(([name, value]) => [name, name === 'issuers' ? Number(value) : value]),
  );
  const input: ImportInput = {
    ...given,
    files,
    columns: Object.entries(columns).map(([field, heading]) => ({ field, heading })),
  };

  // Stands for the input, whose files are too large to compare.
  const inputId = JSON.stringify([reading.submittedAt, options, columns]);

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
      const filing = imported.at(-1)?.filing;
      if (!filing) return;
      client.removeQueries({ type: 'inactive' });
      location.assign(addressOf('company', { id: filing.company.id, asOf: filing.asOf }));
    },
  });
  const attempt = importing.variables?.inputId === inputId ? importing : undefined;
  const faults = preview?.errors.length ? preview.errors : (attempt?.data?.importFiles.errors ?? []);
  const isBusy = answer.isFetching || reading.isPending || typed !== options;
  const failure = reading.error ?? answer.error ?? attempt?.error;
  const notices = preview && [...preview.errors, ...preview.filings.flatMap(({ warnings }) => warnings)];

  function drop(event: DragEvent): void {
    event.preventDefault();
    reading.mutate([...event.dataTransfer.files]);
  }
  const session = useAnswer(SessionDocument, {}).data;
  if (session?.viewer.canWrite === false)
    return (
      <>
        <h1>Import</h1>
        <p>Your token can only read.</p>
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
            ...notices.map(({ file, row, column, code, message }) => [file, row, column, code, message]),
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
          A holdings file in CSV or XLSX, such as Schedule D; or filings in YAML or JSON, with the tables that they
          name.
        </span>
        <input
          type="file"
          multiple
          // Otherwise choosing the same file, once it is mended, would not count as a change.
          onClick={(event) => (event.currentTarget.value = '')}
          onChange={(event) => reading.mutate([...(event.target.files ?? [])])}
        />
      </label>
      <div className="controls">
        {Object.entries(TEXTS).map(([name, label]) => (
          <label key={name} className="field">
            {label}
            <input
              type={TYPES[name]}
              size={14}
              value={typed[name] ?? ''}
              onChange={(event) => setTyped({ ...typed, [name]: event.target.value })}
            />
          </label>
        ))}
        {Object.entries(CHOICES).map(([name, [label, values]]) => (
          <Choice
            key={name}
            label={label}
            value={typed[name]}
            options={[['', 'Automatic'], ...Object.entries<string>(values)]}
            onChange={(value) => setTyped({ ...typed, [name]: value })}
          />
        ))}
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
          {importing.isPending
            ? 'Importing…'
            : files.length > 0 && isBusy
              ? 'Reading…'
              : 'A holdings file needs a company and a date. Nothing is stored until you confirm.'}
        </p>
      </div>
      {failure && <Failure error={failure} />}
      {faults.length > 0 && <Faults faults={faults} />}
      {preview && <Filings filings={preview.filings} />}
      {preview && preview.columns.length > 0 && (
        <Columns preview={preview} onChange={(changes) => setColumns({ ...columns, ...changes })} />
      )}
    </>
  );
}
