/** Text for XML or HTML. Control characters, which XML cannot hold at all, become spaces. */
export function escapeMarkup(text: unknown): string {
  return String(text)
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?![\n\t])\p{Cc}/gu, " ");
}
