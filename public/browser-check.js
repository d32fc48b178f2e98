// Speaks when the app itself cannot: in a browser that is too old, or when its script fails. This
// stands apart from the app and is in old syntax, since such a browser may not parse the app at all.
/* global document, HTMLElement, AbortSignal, URL, addEventListener */

/** @param {string} selector */
function reveal(selector) {
  document.querySelectorAll(selector).forEach(function (notice) {
    notice.removeAttribute('hidden');
  });
}

if (!('popover' in HTMLElement.prototype && 'any' in AbortSignal && 'canParse' in URL)) {
  reveal('.old-browser');
}

// The app removes this notice when it starts. A script that fails to load is heard only on capture.
function revealNotStarted() {
  reveal('.not-started');
}
addEventListener('error', revealNotStarted, true);
addEventListener('unhandledrejection', revealNotStarted);
