import { find } from '../page/controls.js';
import { droppedFiles, pickedFiles } from './browser-files.js';
import type { Viewer } from './viewer.js';

/** Hands the viewer whatever is dropped on the page, or chosen in one of its pickers. */
export function acceptFiles(viewer: Viewer): void {
  const { classList } = document.body;
  document.addEventListener('dragover', (event) => {
    event.preventDefault();
    classList.add('dragging');
  });
  document.addEventListener('dragleave', () => classList.remove('dragging'));
  document.addEventListener('drop', (event) => {
    event.preventDefault();
    classList.remove('dragging');
    if (event.dataTransfer) void viewer.open(droppedFiles(event.dataTransfer));
  });

  for (const picker of ['#files', '#folder'].map((id) => find(id, HTMLInputElement))) {
    picker.addEventListener('change', () => {
      if (picker.files?.length) void viewer.open(pickedFiles(picker.files));
      // Or choosing the same file again would be no change.
      picker.value = '';
    });
  }
}
