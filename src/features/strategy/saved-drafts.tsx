import { seriesMonths } from '../../engine/contracts/series.ts';
import { nameOf } from '../../engine/strategy/draft-name.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useSeries } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { removeFromLibrary, saveToLibrary } from '../../state/library/library-edits.ts';
import { useLibrary } from '../../state/library/library-store.ts';
import { setDraft } from '../../state/view/draft-edits.ts';
import { readLink, writeLink } from '../../state/link/link.ts';
import { seriesOn, toDate, toSeries } from '../../state/view/moves.ts';
import { currentView, goTo } from '../../state/view/view-store.ts';
import { defaultView } from '../../state/link/view.ts';
import { Chip } from '../../ui/chip.tsx';
import { NameForm } from '../../ui/fields/name-form.tsx';
import { Cluster, Stack } from '../../ui/layout.tsx';

/**
 * A saved draft opens on the current trade date if its series still trades, and otherwise on the
 * date that it was saved.
 */
function open(link: string): void {
  const view = currentView();
  const { series, draft, date } = readLink(link, view.date).view;
  goTo({
    ...toSeries(series),
    ...(seriesOn(series, view.date) !== series && toDate(date)),
  });
  setDraft(draft, 'Replaced the draft with a saved one.');
}

export function SavedDrafts() {
  const saved = useLibrary('drafts');
  const series = useSeries();
  const { draft } = useShownDraft();
  const { date } = useAsOf();

  return (
    <Stack tight>
      {draft.length > 0 && (
        <NameForm
          label="Save this draft as"
          suggestion={`${nameOf(draft).name}, ${seriesMonths(series)}`}
          onSave={(name) =>
            saveToLibrary('drafts', {
              name,
              link: writeLink({ ...defaultView(date), series, draft }),
            })
          }
        />
      )}
      <Cluster>
        {saved.map((entry) => (
          <Chip
            key={entry.id}
            name={entry.name}
            onOpen={() => open(entry.link)}
            onRemove={() => removeFromLibrary('drafts', entry)}
          />
        ))}
      </Cluster>
    </Stack>
  );
}
