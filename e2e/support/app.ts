import { expect } from '@playwright/test';
import { readFile } from 'node:fs/promises';

/** The rulebook's running example: March–May corn at −8'4, with 60 days left. */
export const CORN = 'series=ZCH27-ZCK27&date=2026-12-21&first=452.25&second=460.75&vol=9';

export const csv = (text, name = 'data.csv') => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(text),
});

/**
 * Runs in the page. Reads the stored documents whose names start with `name`, as one text. Given a
 * text, it writes that document instead, as another release might have.
 */
export async function storedDocument([name, text, prefix = 'document:']) {
  const done = (request) =>
    new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await done(indexedDB.open('spreadboard'));
  const store = database.transaction('documents', 'readwrite').objectStore('documents');
  const key = prefix + name;
  if (text) await done(store.put(text, key));
  const found = await done(store.getAll(IDBKeyRange.bound(key, `${key}\uffff`)));
  database.close();
  return text ? undefined : found.join('\n');
}

/** Runs in the page. Whether every figure has been worked out. */
export const isAtRest = () =>
  !document.querySelector('[aria-busy=true]') && !document.body.textContent.includes('Working…');

/** The page, in the words that a user would use. */
export class App {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.chain = page.getByRole('grid', { name: 'Option chain' });
    this.draft = this.region('Draft');
    this.headroom = this.region('Position-limit headroom');
    this.dialog = page.locator('dialog[open]');
    this.popover = page.locator(':popover-open');
  }

  async open(route = '') {
    await this.page.goto(`${this.site}#/${route}`);
    await this.page.getByRole('main').waitFor();
  }

  goTo = (screen) =>
    this.page
      .getByRole('navigation', { name: 'Screens' })
      .getByRole('link', { name: screen })
      .click();
  region = (name) => this.page.getByRole('region', { name, exact: true });
  button = (name, within = this.page) => within.getByRole('button', { name, exact: true });
  field = (name) => this.page.getByRole('textbox', { name, exact: true });
  choose = (name, label) =>
    this.page.getByRole('combobox', { name, exact: true }).selectOption({ label });
  slider = (name) => this.page.getByRole('slider', { name, exact: true });
  text = (words) => this.page.getByText(words);
  strikes = () => this.chain.getByRole('rowheader').getByRole('button');
  stat = (label, within = this.draft) =>
    within.locator('dt', { hasText: new RegExp(`^${label}$`) }).locator('+ dd');

  /** The cells after a row's header. */
  cells = (table, header) =>
    this.page
      .getByRole('table', { name: table, exact: true })
      .locator('> tbody > tr', { has: this.page.locator('> th', { hasText: header }) })
      .locator('> td');

  async type(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }

  paste = (text) =>
    this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);

  /** Pastes a table and accepts the preview. On the Limits screen it is taken as positions. */
  async import(text) {
    await this.paste(text);
    await this.button(/^(Import|Add) [\d,]+ (price|position|trade)/, this.dialog).click();
    await expect(this.dialog).toHaveCount(0);
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), button.click()]);
    return readFile(await download.path());
  }

  async exported(what) {
    await this.button(`Export ${what}`).click();
    return String(await this.download(this.button('Download CSV', this.popover).first()));
  }

  stored = (key, text) => this.page.evaluate(storedDocument, [key, text]);

  /** Writes a document as the first two releases did. It is moved when the app next opens. */
  storeAsReleased = (key, text) => this.page.evaluate(storedDocument, [key, text, '']);

  /** Opens the import of prices, and chooses files in it. */
  async choosePriceFiles(files) {
    await this.button('Sources').click();
    await this.button('Import prices').click();
    await this.dialog.locator('input[type=file]').setInputFiles(files);
  }

  async reloadOnceSaved(key, words) {
    await expect.poll(() => this.stored(key)).toContain(words);
    await this.page.reload();
  }
}
