import { FileText, Info, TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../button.tsx';
import { optionsOf, Select } from '../fields/choices.tsx';
import { Cluster } from '../layout.tsx';
import { Table } from '../tables/table.tsx';
import { Hint, Toned } from '../text.tsx';
import styles from './file-report.module.css';

interface Problem {
  readonly severity: 'error' | 'note';
  readonly message: string;
  readonly line?: number;
  readonly file?: string;
}

const FIRST_SHOWN = 6;

export function ProblemList({
  problems,
  namesFiles,
}: {
  problems: readonly Problem[];
  namesFiles?: boolean;
}) {
  const [showsAll, setShowsAll] = useState(false);
  const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  if (problems.length === 0) return null;
  return (
    <ul className={styles.problems}>
      {(showsAll ? ordered : ordered.slice(0, FIRST_SHOWN)).map(
        ({ severity, message, line, file }, index) => (
          <li key={index} className={styles[severity]}>
            {severity === 'error' ? (
              <TriangleAlert role="img" aria-hidden={false} aria-label="Error" />
            ) : (
              <Info />
            )}
            <span>
              {line !== undefined && `Line ${line}${namesFiles && file ? ` of ${file}` : ''}: `}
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

/** The roles of a column that fills no field. */
const ROLES = { 'in-doubt': 'Choose…', 'cross-check': 'Checked against the row' };
type Role = keyof typeof ROLES;

type RowCounts = Readonly<Record<'read' | 'skipped' | 'refused', number>>;

/** `120 rows: 112 read, 7 skipped, 1 refused`, or nothing where every row was read. */
function writeCounts({ read, skipped, refused }: RowCounts): string | undefined {
  if (skipped + refused === 0) return undefined;
  const total = read + skipped + refused;
  const parts = Object.entries({ read, skipped, refused })
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${count.toLocaleString('en-US')} ${outcome}`);
  return `${total.toLocaleString('en-US')} ${total === 1 ? 'row' : 'rows'}: ${parts.join(', ')}`;
}

interface FileReportProps<Field extends string> {
  readonly file: string;
  readonly outcome: string;
  readonly problems: readonly Problem[];
  readonly columns: readonly {
    readonly title: string;
    readonly example: string;
    readonly field?: Field;
    readonly role?: Role;
  }[];
  readonly rowCounts: RowCounts;
  readonly fieldNames: Readonly<Record<Field, string>>;
  /** Gets the new use of each column that changes, by its index. */
  readonly onReassign: (columns: Record<number, Field | null>) => void;
  readonly onRemove: () => void;
  /** Questions about the file. */
  readonly children?: ReactNode;
}

/** Shows how one file was read: its rows, its problems and the use of each column. */
export function FileReport<Field extends string>(props: FileReportProps<Field>) {
  const { file, outcome, problems, columns, fieldNames, onReassign, onRemove, children } = props;
  const counts = writeCounts(props.rowCounts);
  // Only the columns that the user changed are fixed. The reader still works out the others.
  const reassign = (index: number, chosen: Field | '') => {
    const displaced = columns.flatMap(({ field }, at) => (field === chosen ? [[at, null]] : []));
    const settled = Object.fromEntries(displaced) as Record<number, null>;
    onReassign({ ...settled, [index]: chosen || null });
  };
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
      {counts && <Hint>{counts}</Hint>}
      <ProblemList problems={problems} />
      {columns.length > 0 && (
        <details open={columns.some(({ role }) => role === 'in-doubt') || undefined}>
          <summary>Columns</summary>
          <Table
            label={`Columns of ${file}`}
            rows={columns.map((column, index) => ({ ...column, index }))}
            columns={[
              { title: 'Column', cell: ({ title }) => title },
              { title: 'Example', cell: ({ example }) => example.slice(0, 30) },
              {
                title: 'Read as',
                cell: ({ title, field, role, index }) => (
                  <Select<Field | '' | Role>
                    label={`Read ${title} as`}
                    value={field ?? role ?? ''}
                    options={[
                      ...(role && !field ? [[role, ROLES[role]] as const] : []),
                      ['', 'Not used'],
                      ...optionsOf(fieldNames),
                    ]}
                    onChange={(chosen) => chosen !== role && reassign(index, chosen as Field | '')}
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
