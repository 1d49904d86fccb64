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
import { CHOICE_CONTROLS, optionsOf, TEXT_CONTROLS } from './controls';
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
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [columns, setColumns] = useState<Record<string, string>>({});
  const options = useDebounced(typed);
  const reading = useMutation({
    mutationFn: (files: File[]) => Promise.all(files.map(encoded)),
    onMutate: () => setColumns({}),
  });
  const files = reading.data ?? [];
  const input: ImportInput = {
    ...optionsOf(options),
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
  const errors = preview?.errors.length ? preview.errors : (attempt?.data?.importFiles.errors ?? []);
  const isBusy = answer.isFetching || reading.isPending || typed !== options;
  const failure = reading.error ?? answer.error ?? attempt?.error;
  const notices = preview && [...preview.errors, ...preview.filings.flatMap(({ warnings }) => warnings)];

  let status = 'A holdings file needs a company and a date. Nothing is stored until you confirm.';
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
          A holdings file in CSV or XLSX, such as Schedule D; or filings in YAML or JSON, with the tables that they
          name.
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
        {TEXT_CONTROLS.map(({ option: name, label, type }) => (
          <label key={name} className="field">
            {label}
            <input
              type={type}
              size={14}
              value={typed[name] ?? ''}
              onChange={(event) => setTyped({ ...typed, [name]: event.target.value })}
            />
          </label>
        ))}
        {CHOICE_CONTROLS.map(({ option: name, label, choices }) => (
          <Choice
            key={name}
            label={label}
            value={typed[name]}
            options={[['', 'Automatic'], ...Object.entries(choices)]}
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
          {status}
        </p>
      </div>
      {failure && <Failure error={failure} />}
      {errors.length > 0 && <Errors errors={errors} />}
      {preview && <Filings filings={preview.filings} />}
      {preview && preview.columns.length > 0 && (
        <Columns preview={preview} onChange={(changes) => setColumns({ ...columns, ...changes })} />
      )}
    </>
  );
}
