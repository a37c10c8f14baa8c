// Who a command can name. Source: Stardew Valley, Event.cs, setUpCharacters, getActorByName and IsFarmerActorId.

import { referenceTo } from '../../../../schema/formats';
import type { Collector } from '../../../../symbols/collector';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { quoted } from '../../../../text/wording';
import { npcName } from '../../symbols/ids';
import { npc } from '../../symbols/npc';
import { nearMissOf } from '../nearMiss';
import { inScene, type Scene } from './scene';

const FARMER = /^farmer(-?\d+)?$/;

/** Words of the third field that bring on an actor with another name. */
const STAGE_NAMES = new Map([
  ['cat', 'Cat'],
  ['dog', 'Dog'],
  ['pet', 'PetActor'],
  ['golem', 'Golem'],
]);

/** An actor needs only a sprite sheet, so it need not be an NPC. */
const maybeNpc = inScene(referenceTo(npc, { isOptional: true }));
const npcInWorld = inScene(npcName);

/** A name in the third field of an event. */
export function openingActor(source: EmbeddedText, out: Collector, scene: Scene): void {
  offer(source, out, () => ['farmer', 'spouse', 'otherFarmers', ...STAGE_NAMES.keys()]);
  const name = withoutQuestionMark(source);
  const { value = '' } = name;
  const stageName = STAGE_NAMES.get(value);
  if (FARMER.test(value) || value === 'otherFarmers') return;
  if (stageName !== undefined) {
    scene.actors.set(stageName, { isTemporary: true });
  } else if (value === 'spouse') {
    // The spouse answers to their own name too, and that can be any.
    scene.knowsAllActors = false;
  } else {
    scene.addActor(name, false);
    maybeNpc(name, out, scene);
  }
}

/** Anyone on stage. */
export function actor(source: EmbeddedText, out: Collector, scene: Scene): void {
  offer(source, out, () => ['farmer', ...scene.actors.keys()]);
  if (!FARMER.test(source.text)) checkOnStage(source, out, scene);
}

/** Anyone on stage but a farmer. */
export function npcActor(source: EmbeddedText, out: Collector, scene: Scene): void {
  offer(source, out, () => [...scene.actors.keys()]);
  if (FARMER.test(source.text)) reportFarmer(source, out);
  else checkOnStage(source, out, scene);
}

/** Anyone on stage but a farmer, or any NPC in the world. */
export function speaker(source: EmbeddedText, out: Collector, scene: Scene): void {
  offer(source, out, () => [...scene.actors.keys()]);
  if (FARMER.test(source.text)) {
    reportFarmer(source, out);
    return;
  }
  const name = withoutQuestionMark(source);
  const { value } = name;
  const isRequired = name === source && scene.knowsAllActors;
  if (!isRequired || !value || isOnStage(value, scene)) {
    referToNpc(name, out, scene);
    return;
  }
  const better = slipOf(value, scene);
  if (better === undefined) {
    npcInWorld(name, out, scene);
    return;
  }
  const message = `No actor is called ${quoted(value)}. Unless an NPC elsewhere is, the game logs an error here.`;
  out.report(name, 'warning', 'script', message, better);
}

/** An NPC who is not on stage may well speak, so only a close slip counts. `Ann` beside the actor `Ann2` is none. */
function slipOf(name: string, scene: Scene): string | undefined {
  const better = nearMissOf(name, [...scene.actors.keys()]);
  if (better === undefined || better.toLowerCase() === name.toLowerCase()) return better;
  const isVariant = better.startsWith(name) || scene.actors.get(better)?.isTemporary;
  return name.length > 'Penny'.length && !isVariant ? better : undefined;
}

function checkOnStage(source: EmbeddedText, out: Collector, scene: Scene): void {
  const name = withoutQuestionMark(source);
  const { value } = name;
  const isRequired = name === source && scene.knowsAllActors;
  referToNpc(name, out, scene);
  if (!isRequired || !value || isOnStage(value, scene)) return;

  const message =
    `No actor is called ${quoted(value)} at this point, so this command fails. ` +
    "An actor comes from the script's third field or from addTemporaryActor.";
  const better = STAGE_NAMES.get(value) ?? nearMissOf(value, ['farmer', ...scene.actors.keys()]);
  out.report(name, 'warning', 'script', message, better);
  // Its later commands fail for the same cause.
  scene.addActor(name, false);
}

/** Some commands also try spaces in place of underscores, and some take any name with "spouse" in it. */
function isOnStage(name: string, { actors }: Scene): boolean {
  return actors.has(name) || name.includes('spouse') || actors.has(name.replaceAll('_', ' '));
}

function referToNpc(name: EmbeddedText, out: Collector, scene: Scene): void {
  const isNoNpc = name.text === 'spouse' || scene.actors.get(name.value ?? '')?.isTemporary;
  if (!isNoNpc) maybeNpc(name, out, scene);
}

function reportFarmer(source: EmbeddedText, out: Collector): void {
  out.report(source, 'warning', 'script', 'This command does not work on a farmer, so the game logs an error here.');
}

/** `Name?` is someone who may be absent. */
function withoutQuestionMark(source: EmbeddedText): EmbeddedText {
  return source.text.endsWith('?') ? source.slice(0, source.text.length - 1) : source;
}

function offer(source: EmbeddedText, out: Collector, namesNow: () => string[]): void {
  if (!out.isForEditor || source.hasUnknownHole) return;
  const choices = namesNow().map((label) => ({ label, detail: 'actor' }));
  out.annotate(source, { colour: 'name', choices: () => choices });
}
