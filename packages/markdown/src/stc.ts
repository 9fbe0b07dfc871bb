// The Markdown components, for use without JSX.
import { stc } from "@pewter-js/core";
import * as md from "./index.js";

export const BlockQuote = stc(md.BlockQuote);
export const Bold = stc(md.Bold);
export const Code = stc(md.Code);
export const Frontmatter = stc(md.Frontmatter);
export const Heading = stc(md.Heading);
export const Image = stc(md.Image);
export const InlineCode = stc(md.InlineCode);
export const Italic = stc(md.Italic);
export const Link = stc(md.Link);
export const List = stc(md.List);
export const ListItem = stc(md.ListItem);
export const Markdown = stc(md.Markdown);
export const Options = stc(md.Options);
export const Paragraph = stc(md.Paragraph);
export const Section = stc(md.Section);
export const SourceFile = stc(md.SourceFile);
export const Strikethrough = stc(md.Strikethrough);
export const Table = stc(md.Table);
export const TableOfContents = stc(md.TableOfContents);
export const Text = stc(md.Text);
