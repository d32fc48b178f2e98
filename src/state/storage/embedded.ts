export const isEmbedLink = (link: string): boolean => /^#\/chain\?(.*&)?embed=1(&|$)/.test(link);

/**
 * Whether this page is a payoff in another site's frame. Every reader must then see the same
 * figures, and lose nothing of their own, so the page neither reads nor writes any storage.
 */
export const IS_EMBEDDED = isEmbedLink(location.hash);
