import { SavedDocument, useSaved } from '../storage/saved-document.ts';
import { type Settings, SETTINGS_FORMAT } from './settings-format.ts';

export const settingsDocument = new SavedDocument(SETTINGS_FORMAT);

export const useSetting = <Name extends keyof Settings>(name: Name): Settings[Name] =>
  useSaved(settingsDocument, (settings) => settings[name]);

export const changeSettings = (change: Partial<Settings>): void =>
  settingsDocument.edit((settings) => ({ ...settings, ...change }));
