/** What Volto gives the parts of the layout, and a shadow of one may rely on. */
export interface LayoutPartProps {
  /** The content's path, without `/edit` and the like. */
  pathname?: string;
}
