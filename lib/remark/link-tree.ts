// Makes and mends the links of a syntax tree.

import type { Link, Nodes, Parent, Root, RootContent, Text } from 'mdast';
import { authoredTarget, autolinkAnchor, type Anchor } from '../markdown/anchor.js';
import { bareAnchors } from '../markdown/bare-addresses.js';
import { isolatingAttributes } from '../markdown/direction.js';
import type { MarkdownOptions } from '../markdown/options.js';
import { outsideRawElements } from '../markdown/raw-html.js';
import { traceToSource, withoutByteOrderMark, type Origin } from './positions.js';

const LITERAL_TARGET = /^(?:https?|mailto):/i;
const IPV6_TARGET = /^https?:\/\/\[/;

/** The elements of MDX that no link is put into. */
const UNLINKED_ELEMENTS = ['a', 'code', 'pre'];

const BLOCKS_OF_TEXT = ['paragraph', 'heading', 'tableCell'];

/** The links whose text is an address. A label keeps the direction of its language. */
const addressLinks = new WeakSet<Nodes>();

export function linkTree(tree: Root, source: string, options: MarkdownOptions): void {
  const parents = [...nodesInOrder(tree, () => true)].filter((node) => 'children' in node);
  for (const parent of parents) mendChildren(parent, options);

  const open = [...nodesInOrder(tree, takesLinks)];
  const linkable = new Set(
    outsideRawElements(open, (node) => (node.type === 'html' ? node.value : undefined)),
  );
  const counted = withoutByteOrderMark(source);
  for (const parent of parents as Parent[]) {
    parent.children = parent.children.flatMap((node) =>
      node.type === 'text' && linkable.has(node) ? linkText(node, counted, options) : node,
    );
  }
  for (const parent of parents) if (BLOCKS_OF_TEXT.includes(parent.type)) isolateLinkNodes(parent);
}

function isolateLinkNodes(block: Nodes): void {
  const nodes = [...nodesInOrder(block, () => true)];
  const links = nodes.filter((node) => addressLinks.has(node));
  if (links.length === 0) return;
  for (const [name, value] of Object.entries(isolatingAttributes(nodes.map(ownText).join(''))))
    for (const link of links) setAttribute(link, name, value);
}

function ownText(node: Nodes): string {
  if ('value' in node) return node.value;
  return 'alt' in node ? (node.alt ?? '') : '';
}

/** For remark-rehype. */
function setAttribute(node: Nodes, name: string, value: string): void {
  const data = (node.data ??= {}) as { hProperties?: object };
  data.hProperties = { ...data.hProperties, [name]: value };
}

/** In the order of the document. It does not recurse, as Markdown nests to any depth. */
function* nodesInOrder(tree: Nodes, enters: (node: Nodes) => boolean): Generator<Nodes> {
  const stack: Nodes[] = [tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    yield node;
    if (!('children' in node) || !enters(node)) continue;
    for (const child of [...node.children].reverse()) stack.push(child);
  }
}

function takesLinks(node: Nodes): boolean {
  if ('name' in node) return !UNLINKED_ELEMENTS.includes(String(node.name));
  return node.type !== 'link' && node.type !== 'linkReference';
}

/** Mends the links that are there, and joins text that one of them had parted. */
function mendChildren(parent: Parent, options: MarkdownOptions): void {
  const children: RootContent[] = [];
  for (const child of parent.children) {
    const node = mended(child, options);
    const last = children.at(-1);
    if (node.type === 'text' && last?.type === 'text' && !node.data && !last.data) {
      children[children.length - 1] = joinedText(last, node);
    } else {
      children.push(node);
    }
  }
  parent.children = children;
}

function mended(node: RootContent, options: MarkdownOptions): RootContent {
  const text = node.type === 'link' ? typedAddress(node) : undefined;
  if (node.type === 'link' && text) {
    if (isLiteralAutolink(node, text)) return text;
    if (isInAngleBrackets(node, text)) {
      const anchor = autolinkAnchor(text.value, options, escapeBackslashes);
      if (!anchor) return { type: 'text', value: `<${text.value}>`, position: node.position };
      return linkNode(anchor, node.position, text.position);
    }
  }
  if (node.type === 'link' || node.type === 'image' || node.type === 'definition') {
    node.url = authoredTarget(node.url);
  }
  return node;
}

/** Of all that remark-rehype escapes in a target, only this can move its host. */
function escapeBackslashes(address: string): string {
  return address.replaceAll('\\', '%5C');
}

/** The text of a link that says nothing but its address. */
function typedAddress({ url, title, children: [text, other] }: Link): Text | undefined {
  if (title || other || text?.type !== 'text') return undefined;
  return ['', 'http://', 'mailto:'].some((added) => added + text.value === url) ? text : undefined;
}

/** One of remark-gfm's, in a tree that was parsed without this plugin. Some have no position. */
function isLiteralAutolink(link: Link, text: Text): boolean {
  return (
    LITERAL_TARGET.test(link.url) &&
    !link.data &&
    link.position?.start.offset === text.position?.start.offset
  );
}

function isInAngleBrackets(link: Link, text: Text): boolean {
  const textEnd = text.position?.end.offset;
  return textEnd !== undefined && link.position?.end.offset === textEnd + '>'.length;
}

function joinedText(first: Text, second: Text): Text {
  const position = first.position &&
    second.position && { start: first.position.start, end: second.position.end };
  return { type: 'text', value: first.value + second.value, position };
}

function linkText(node: Text, source: string, options: MarkdownOptions): RootContent[] {
  // Most text has no link, and is not traced back.
  let traced: { origin: Origin | undefined } | undefined;
  const origin = () => (traced ??= { origin: traceToSource(node, source) }).origin;
  const anchors = bareAnchors(node.value, (index) => origin()?.wasEscaped(index) ?? false, options);
  if (anchors.length === 0) return [node];

  const nodes: RootContent[] = [];
  const addText = (start: number, end: number) => {
    if (start === end) return;
    const position = origin()?.positionOf(start, end);
    nodes.push({ ...node, value: node.value.slice(start, end), position });
  };
  let end = 0;
  for (const anchor of anchors) {
    addText(end, anchor.start);
    const position = origin()?.positionOf(anchor.start, anchor.end);
    nodes.push(linkNode(anchor, position, position && { ...position }));
    end = anchor.end;
  }
  addText(end, node.value.length);
  return nodes;
}

function linkNode(anchor: Anchor, position: Link['position'], ofText: Text['position']): Link {
  const text: Text = { type: 'text', value: anchor.text, position: ofText };
  const link: Link = { type: 'link', url: anchor.target, title: null, children: [text], position };
  // remark-rehype would escape the brackets, and then no browser could follow the link.
  if (IPV6_TARGET.test(link.url)) setAttribute(link, 'href', link.url);
  addressLinks.add(link);
  return link;
}
