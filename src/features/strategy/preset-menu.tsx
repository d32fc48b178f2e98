import { ChevronDown } from 'lucide-react';
import { groupBy } from '../../engine/collections.ts';
import { strikesOr } from '../../engine/listing/listed-strikes.ts';
import { boardOf, openPreset, suits } from '../../engine/strategy/open-preset.ts';
import { PRESETS, type Outlook, type Preset } from '../../engine/strategy/presets.ts';
import { quantityOf } from '../../engine/strategy/ticket.ts';
import { useReplay, useStrikesAround } from '../../state/derived/listing.ts';
import { usePricing, useStrikeStep } from '../../state/derived/snapshot.ts';
import { announce } from '../../state/toasts.ts';
import { setDraft } from '../../state/view/draft-edits.ts';
import { currentView } from '../../state/view/view-store.ts';
import { MenuItem, Popover } from '../../ui/popover.tsx';
import styles from './preset-menu.module.css';
import { SavedDrafts } from './saved-drafts.tsx';
import { ShapePreview } from './shape-preview.tsx';

const OUTLOOK_NAMES: Record<Outlook, string> = {
  rises: 'If it rises',
  falls: 'If it falls',
  stays: 'If it moves little',
  moves: 'If it moves far',
  hedge: 'Grain hedges',
};

function Presets() {
  const pricing = usePricing();
  const { ladder } = useStrikesAround();
  const board = boardOf(pricing, useStrikeStep(), strikesOr(useReplay()(), ladder));
  const suitable = PRESETS.filter((preset) => suits(preset, pricing.series.product));

  function open(preset: Preset) {
    const draft = openPreset(preset, board, quantityOf(currentView().draft));
    if (draft) setDraft(draft, `Replaced the draft with “${preset.name}”.`);
    else announce(`Too few strikes are listed for “${preset.name}”.`);
  }

  return (
    <div className={styles.groups}>
      {[...groupBy(suitable, ({ outlook }) => outlook)].map(([outlook, presets]) => (
        <div
          key={outlook}
          role="group"
          aria-label={OUTLOOK_NAMES[outlook]}
          className={outlook === 'hedge' ? styles.hedges : styles.group}
        >
          <h3>{OUTLOOK_NAMES[outlook]}</h3>
          {presets.map((preset) => (
            <MenuItem key={preset.name} onClick={() => open(preset)}>
              <ShapePreview preset={preset} />
              <span>
                {preset.name}
                {preset.purpose && <small> {preset.purpose}</small>}
              </span>
            </MenuItem>
          ))}
        </div>
      ))}
    </div>
  );
}

export const PresetMenu = () => (
  <Popover
    size="wide"
    name="Strategies"
    trigger={
      <>
        Strategies <ChevronDown />
      </>
    }
  >
    <Presets />
    <SavedDrafts />
  </Popover>
);
