// Hands a file to the browser to save.

/** The path of the icon. */
export const DOWNLOAD = 'M12 4v11m-5-5 5 5 5-5M4 16v4h16v-4';

/** In milliseconds. No event tells when the browser has finished with a download's address. */
const DOWNLOAD_LIFETIME = 60_000;

export function download(content: BlobPart, type: string, name: string): void {
  const link = document.createElement('a');
  const address = URL.createObjectURL(new Blob([content], { type }));
  link.href = address;
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_LIFETIME);
}
