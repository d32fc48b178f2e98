import { groupBy } from '../../engine/collections.ts';
import { tidy } from '../cells/text.ts';
import { type Section, textOfRow } from '../grid/sections.ts';
import { filledCells } from '../grid/table.ts';
import { isSubheading } from './headings.ts';
import type { PositionTable } from './position-tables.ts';

/**
 * The line of text above a section, such as “Yesterday”. It may have been read as the last row of
 * the section before.
 */
function captionOf(section: Section, before?: Section): string | undefined {
  const lines = [...(before?.rows.slice(-1) ?? []), ...section.opening];
  return lines
    .filter(({ cells }) => filledCells(cells).length === 1)
    .map((row) => tidy(textOfRow(row)))
    .findLast((text) => !isSubheading(text));
}

/**
 * Names each table, so that the user can choose among them. Sections with the same header and
 * caption count as one table, and a section without a caption continues the one before it.
 */
export function tableNames(tables: readonly PositionTable[]): Map<PositionTable, string> {
  let caption: string | undefined;
  const keys = new Map(
    tables.map((table, index) => {
      const { section } = table;
      const before = tables[index - 1]?.section;
      const goesOn = before !== undefined && before.sheet === section.sheet;
      caption = goesOn ? (captionOf(section, before) ?? caption) : captionOf(section);
      return [table, [section.sheet, caption, ...section.header].join()];
    }),
  );
  const groups = [...groupBy(tables, (table) => keys.get(table)).values()];
  return new Map(
    groups.flatMap((group) => {
      const { sheet, opening } = group[0].section;
      const isAlone =
        sheet && groups.every((other) => other === group || other[0].section.sheet !== sheet);
      const name = isAlone
        ? sheet
        : `${sheet ? `${sheet}, ` : ''}the table at line ${opening.at(-1)?.line ?? 1}`;
      return group.map((table) => [table, name] as const);
    }),
  );
}
