import { fail, ok, type Result } from '../../engine/result.ts';

export function parseFeedUrl(text: string): Result<string> {
  const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    return fail('Enter a full address that starts with https:// or http://.');
  return url.username || url.password
    ? fail('An address cannot hold a name and password.')
    : ok(url.href);
}
