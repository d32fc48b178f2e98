import { countOf } from '../../engine/notation/numbers.ts';
import { useReceivedClass } from '../../state/library/received-class.ts';
import { closeClass, keepClass } from '../../state/view/open-class.ts';
import { openView } from '../../state/view/saved-views.ts';
import { useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Select } from '../../ui/fields/choices.tsx';
import { Notice } from '../../ui/notice.tsx';

/** What a recipient can do with a class when they are not presenting it. */
export default function ClassNotice() {
  const views = useReceivedClass()?.views ?? [];
  const shownId = useView(({ savedView }) => savedView);
  const shown = views.find(({ id }) => id === shownId);
  const options = views.map(({ id, name }, index) => [id, `${index + 1}. ${name}`] as const);

  function open(wanted: string | undefined, presenting: boolean): void {
    const view = views.find(({ id }) => id === wanted) ?? views[0];
    if (view) openView(view, { presenting });
  }

  const actions = (
    <>
      <Select
        label="View of the class"
        value={shown?.id ?? ''}
        options={shown ? options : [['', 'Choose a view'], ...options]}
        onChange={(id) => open(id, false)}
      />
      <Button onClick={() => open(shownId, true)}>Present the class</Button>
      <Button onClick={keepClass}>Add to my saved views</Button>
      <Button look="quiet" onClick={closeClass}>
        Close the class
      </Button>
    </>
  );
  return (
    <div className="screen-only">
      <Notice actions={actions}>
        A class of {countOf(views.length, 'view')} is open in this tab. It has not changed anything
        that you saved.
      </Notice>
    </div>
  );
}
