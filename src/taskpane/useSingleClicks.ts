import { useRef } from 'preact/hooks';

/**
 * A handler for the capture phase that drops the rest of a double click on a button. The first click may have put
 * something else under the pointer, as Next gives way to Write sheet.
 */
export function useSingleClicks(): (event: MouseEvent) => void {
  const beganOnButton = useRef(false);
  return (event) => {
    if (event.detail <= 1) beganOnButton.current = (event.target as Element).closest('button') !== null;
    else if (beganOnButton.current) {
      event.stopPropagation();
      event.preventDefault();
    }
  };
}
