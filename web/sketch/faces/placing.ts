import type { Faces, Vec3 } from "kumiki";
import { type Matrix4, Vector3 } from "three";
import { clean } from "../../document/numbers.ts";

/** The faces moved by a matrix, and still anticlockwise from outside. */
export function placed({ vertices, faces }: Faces, matrix: Matrix4): Faces {
  return {
    vertices: vertices.map(
      (at) => new Vector3(...at).applyMatrix4(matrix).toArray().map(clean) as Vec3,
    ),
    faces: matrix.determinant() < 0 ? faces.map((face) => face.toReversed()) : faces,
  };
}
