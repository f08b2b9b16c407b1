import { ShaderMaterial, Vector3 } from "three";
import { colorOf } from "../viewport/colors.ts";

/** The lamps are those of viewport/lights.ts. */
const lighting = `
  uniform vec3 color;
  vec3 lit(vec3 normal) {
    float key = max(dot(normal, vec3(-0.545, 0.636, 0.545)), 0.0);
    float fill = max(dot(normal, vec3(0.488, -0.39, 0.781)), 0.0);
    return color * (1.15 + 2.1 * key + 0.35 * fill) / 3.1416;
  }
`;

const vertexShader = `
  #include <clipping_planes_pars_vertex>
  uniform float width;
  uniform float pixels;
  uniform float reach;
  uniform float depthPerCube;
  flat varying vec3 facing;
  flat varying float depth;
  void main() {
    vec4 mvPosition = modelViewMatrix * vec4((floor(position / width) + 0.5) * width, 1.0);
    gl_Position = projectionMatrix * mvPosition;
    gl_PointSize = max(pixels * reach, 1.0);
    // It stands back a little, or a tool that has just been added would flicker in it.
    depth = 0.5 * gl_Position.z + 0.5 + 1.5 * depthPerCube;
    // A wall of one voxel has one normal for both its sides.
    facing = mat3(viewMatrix) * normal;
    if (facing.z < -0.4) facing = -facing;
    #include <clipping_planes_vertex>
  }
`;

const fragmentShader = `
  #include <clipping_planes_pars_fragment>
  uniform float pixels;
  uniform float reach;
  uniform float depthPerCube;
  uniform vec3 sight;
  flat varying vec3 facing;
  flat varying float depth;
  ${lighting}
  void main() {
    #include <clipping_planes_fragment>
    vec3 normal = facing;
    gl_FragDepth = depth;
    // A point that is large enough is cut to the cube that it stands for.
    if (pixels > 3.0) {
      vec3 start = vec3((gl_PointCoord - 0.5) * vec2(reach, -reach), 0.0) * mat3(viewMatrix);
      vec3 slack = (0.5 + 0.5 / pixels) / abs(sight);
      vec3 enters = -start / sight - slack;
      vec3 leaves = -start / sight + slack;
      float near = max(enters.x, max(enters.y, enters.z));
      if (near > min(leaves.x, min(leaves.y, leaves.z))) discard;
      vec3 side = mat3(viewMatrix) * (-sign(sight) * step(near, enters));
      normal = mix(facing, side, 0.4 * smoothstep(3.0, 16.0, pixels));
      gl_FragDepth = depth + near * depthPerCube;
    }
    gl_FragColor = vec4(lit(normalize(normal + vec3(0.0, 0.0, 1e-4))), 1.0);
    #include <colorspace_fragment>
  }
`;

/** Draws points as the cubes of a lattice, under an orthographic camera. */
export function voxelMaterial(): ShaderMaterial {
  const uniforms = {
    color: { value: colorOf([]) },
    /** Of a cube: in voxels, and in pixels. */
    width: { value: 1 },
    pixels: { value: 1 },
    /** The side of the square around a cube's outline, in cubes. */
    reach: { value: 1 },
    depthPerCube: { value: 0 },
    /** The way that the camera looks, with no part quite zero. */
    sight: { value: new Vector3() },
  };
  return new ShaderMaterial({ uniforms, vertexShader, fragmentShader, clipping: true });
}
