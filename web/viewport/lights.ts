import { AmbientLight, DirectionalLight, Group } from "three";

/** Lights to attach to the camera, so that the three sides of a corner always differ. */
export function createLights(): Group {
  const lights = new Group().add(new AmbientLight("#ffffff", 1.15));
  const lamps = [
    { from: [-0.6, 0.7, 0.6], intensity: 2.1 },
    { from: [0.5, -0.4, 0.8], intensity: 0.35 },
  ];
  for (const { from, intensity } of lamps) {
    const lamp = new DirectionalLight("#ffffff", intensity);
    lamp.position.fromArray(from);
    lights.add(lamp, lamp.target);
  }
  return lights;
}
