import { FileText, Info, TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../button.tsx';
import { optionsOf, Select } from '../fields/choices.tsx';
import { Cluster } from '../layout.tsx';
import { Table } from '../tables/table.tsx';
import { Toned } from '../text.tsx';
import styles from './file-report.module.css';

interface Problem {
  readonly severity: 'error' | 'note';
  readonly message: string;
  readonly line?: number;
}

const FIRST_SHOWN = 6;

export function ProblemList({ problems }: { problems: readonly Problem[] }) {
  const [showsAll, setShowsAll] = useState(false);
  const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  if (problems.length === 0) return null;
  return (
    <ul className={styles.problems}>
      {(showsAll ? ordered : ordered.slice(0, FIRST_SHOWN)).map(
        ({ severity, message, line }, index) => (
          <li key={index} className={styles[severity]}>
            {severity === 'error' ? (
              <TriangleAlert role="img" aria-hidden={false} aria-label="Error" />
            ) : (
              <Info />
            )}
            <span>
              {line !== undefined && `Line ${line}: `}
              {message}
            </span>
          </li>
        ),
      )}
      {!showsAll && ordered.length > FIRST_SHOWN && (
        <li>
          <Button onClick={() => setShowsAll(true)}>
            Show all {ordered.length.toLocaleString('en-US')}
          </Button>
        </li>
      )}
    </ul>
  );
}

interface FileReportProps<Field extends string> {
  readonly file: string;
  readonly outcome: string;
  readonly problems: readonly Problem[];
  readonly columns: readonly {
    readonly title: string;
    readonly example: string;
    readonly field?: Field;
  }[];
  readonly fieldNames: Readonly<Record<Field, string>>;
  /** Gets the use of every column, by its index. */
  readonly onReassign: (columns: Record<number, Field | null>) => void;
  readonly onRemove: () => void;
  /** Questions about the file. */
  readonly children?: ReactNode;
}

/** What was made of one file. */
export function FileReport<Field extends string>(props: FileReportProps<Field>) {
  const { file, outcome, problems, columns, fieldNames, onReassign, onRemove, children } = props;
  const reassign = (index: number, chosen: Field | '') =>
    onReassign(
      Object.fromEntries(
        columns.map(({ field }, at) => [
          at,
          at === index ? chosen || null : field === chosen ? null : (field ?? null),
        ]),
      ),
    );
  return (
    <section className={styles.file} aria-label={file}>
      <div className={styles.name}>
        <FileText />
        <h3>{file}</h3>
        <Toned tone="muted">{outcome}</Toned>
        <Button look="quiet" label={`Leave out ${file}`} onClick={onRemove}>
          <X />
        </Button>
      </div>
      {children && <Cluster fields>{children}</Cluster>}
      <ProblemList problems={problems} />
      {columns.length > 0 && (
        <details>
          <summary>Columns</summary>
          <Table
            label={`Columns of ${file}`}
            rows={columns.map((column, index) => ({ ...column, index }))}
            columns={[
              { title: 'Column', cell: ({ title }) => title },
              { title: 'Example', cell: ({ example }) => example.slice(0, 30) },
              {
                title: 'Read as',
                cell: ({ title, field, index }) => (
                  <Select<Field | ''>
                    label={`Read ${title} as`}
                    value={field ?? ''}
                    options={[['', 'Not used'], ...optionsOf(fieldNames)]}
                    onChange={(chosen) => reassign(index, chosen)}
                  />
                ),
              },
            ]}
          />
        </details>
      )}
    </section>
  );
}
