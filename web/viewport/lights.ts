import { AmbientLight, DirectionalLight, Group } from "three";

/** Lights to attach to the camera, so that the three sides of a corner always differ. */
export function createLights(): Group {
  const lights = new Group().add(new AmbientLight("#ffffff", 0.85));
  const lamps = [
    { from: [-0.45, 0.85, 0.6], intensity: 2.0 },
    { from: [0.9, -0.1, 0.45], intensity: 0.35 },
    { from: [0, 0, 1], intensity: 0.35 },
  ];
  for (const { from, intensity } of lamps) {
    const lamp = new DirectionalLight("#ffffff", intensity);
    lamp.position.fromArray(from);
    lights.add(lamp, lamp.target);
  }
  return lights;
}
