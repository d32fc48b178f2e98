import { clsx } from 'clsx';
import { Fragment } from 'react';
import { groupBy } from '../../engine/collections.ts';
import { useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Select } from '../../ui/fields/choices.tsx';
import { Notice } from '../../ui/notice.tsx';
import { RouteLink } from '../../ui/route-link.tsx';
import styles from './learn.module.css';
import { openPage } from './open-page.ts';
import { FIRST_PAGE, LEARN_PAGES } from './pages.tsx';
import { usePageTitle } from './use-page-title.ts';

const GROUPS = [...groupBy(LEARN_PAGES, ({ group }) => group)];

export default function LearnPages() {
  const wanted = useView(({ page }) => page);
  const found = LEARN_PAGES.find(({ id }) => id === wanted);
  const page = found ?? FIRST_PAGE;
  const next = LEARN_PAGES[LEARN_PAGES.indexOf(page) + 1];
  const titleRef = usePageTitle(page.title);

  return (
    <div className={styles.layout}>
      <nav className={clsx(styles.contents, 'screen-only')} aria-label="Pages">
        {GROUPS.map(([group, pages]) => (
          <Fragment key={group}>
            <h2>{group}</h2>
            {pages.map(({ id, title }) => (
              <RouteLink
                key={id}
                href={`#/learn/${id}`}
                isCurrent={id === page.id}
                onFollow={() => openPage(id)}
              >
                {title}
              </RouteLink>
            ))}
          </Fragment>
        ))}
      </nav>
      <div className={clsx(styles.chooser, 'screen-only')}>
        <Select
          label="Page"
          value={page.id}
          options={LEARN_PAGES.map(({ id, group, title }) => [id, `${group}: ${title}`])}
          onChange={(id) => openPage(id)}
        />
      </div>
      <Card
        key={page.id}
        className={styles.page}
        title={
          <span ref={titleRef} tabIndex={-1}>
            {page.title}
          </span>
        }
      >
        {wanted && !found && (
          <Notice>There is no page called “{wanted}”, so this is the first lesson.</Notice>
        )}
        {page.content}
        {next?.group === 'Lessons' && (
          <p className={clsx(styles.next, 'screen-only')}>
            <Button look="link" onClick={() => openPage(next.id)}>
              Next: {next.title}
            </Button>
          </p>
        )}
      </Card>
    </div>
  );
}
