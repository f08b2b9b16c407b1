#include "exchange/step/write_step.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "exchange/step/faces.h"
#include "exchange/topology/polygons.h"

namespace kumiki::exchange {
namespace {

using step::list_of;
using step::Ref;
using step::string_of;

/// The finest accuracy that a file claims, in mm.
constexpr double kFinestAccuracy = 1e-5;

class StepWriter {
 public:
  StepWriter(const Part& part, const brep::Boundary& boundary, bool faceted)
      : part_(part),
        boundary_(boundary),
        faceted_(faceted),
        faces_(out_, boundary, part.skin, faceted) {}

  std::string data() {
    const Ref product = add_product();
    add_context();
    const Ref origin = out_.placement({}, {0, 0, 1}, {1, 0, 0});
    std::vector<Ref> solids;
    std::vector<Ref> sheets;
    for (const brep::BoundaryBody& body : boundary_.bodies) {
      (part_.skin.bodies[body.source].solid ? solids : sheets).push_back(add_body(body));
    }
    Ref main;
    const auto represent = [&](const char* type, std::vector<Ref> items) {
      if (items.empty()) return;
      items.push_back(origin);
      const Ref own = out_.add("%SHAPE_REPRESENTATION(%,%,%)",
                               {type, string_of(part_.name), list_of(items), context_});
      if (!main.empty()) out_.add("SHAPE_REPRESENTATION_RELATIONSHIP('','',%,%)", {main, own});
      if (main.empty()) main = own;
    };
    // Open CASCADE drops the cavities of a FACETED_BREP, so a hollow solid is a plain B-rep.
    const bool hollow =
        std::any_of(boundary_.bodies.begin(), boundary_.bodies.end(),
                    [](const brep::BoundaryBody& body) { return body.shells.size() > 1; });
    represent(!faceted_ ? "ADVANCED_BREP_" : hollow ? "" : "FACETED_BREP_", solids);
    represent("MANIFOLD_SURFACE_", sheets);
    represent("GEOMETRICALLY_BOUNDED_WIREFRAME_", add_wires());
    out_.add("SHAPE_DEFINITION_REPRESENTATION(%,%)", {product, main});
    if (!styled_.empty()) {
      out_.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',%,%)",
               {list_of(styled_), context_});
    }
    return out_.text();
  }

 private:
  Ref add_product() {
    const std::string name = string_of(part_.name);
    const Ref field =
        out_.add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
    out_.add("APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,%)",
             {field});
    const Ref product =
        out_.add("PRODUCT(%,%,'',(%))",
                 {name, name, out_.add("PRODUCT_CONTEXT('',%,'mechanical')", {field})});
    out_.add("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(%))", {product});
    const Ref definition =
        out_.add("PRODUCT_DEFINITION('design','',%,%)",
                 {out_.add("PRODUCT_DEFINITION_FORMATION('','',%)", {product}),
                  out_.add("PRODUCT_DEFINITION_CONTEXT('part definition',%,'design')", {field})});
    return out_.add("PRODUCT_DEFINITION_SHAPE('','',%)", {definition});
  }

  void add_context() {
    const Ref millimetre = out_.add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
    const double accuracy =
        std::pow(10, std::ceil(std::log10(std::max(boundary_.gap, 0.99 * kFinestAccuracy))));
    context_ = out_.add(
        "(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((%))\n"
        "  GLOBAL_UNIT_ASSIGNED_CONTEXT((%,%,%)) REPRESENTATION_CONTEXT('','3D'))",
        {out_.add("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(%),%,'distance_accuracy_value','')",
                  {step::real(accuracy), millimetre}),
         millimetre, out_.add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))"),
         out_.add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())")});
  }

  void paint(const Ref& item, Paint paint) {
    if (paint == 0) return;
    Ref& style = styles_[paint];
    if (style.empty()) {
      const Vec3 rgb = channels(paint);
      style = out_.add("COLOUR_RGB('',%,%,%)",
                       {step::real(rgb.x), step::real(rgb.y), step::real(rgb.z)});
      for (const char* wrapper :
           {"FILL_AREA_STYLE_COLOUR('',%)", "FILL_AREA_STYLE('',(%))", "SURFACE_STYLE_FILL_AREA(%)",
            "SURFACE_SIDE_STYLE('',(%))", "SURFACE_STYLE_USAGE(.BOTH.,%)",
            "PRESENTATION_STYLE_ASSIGNMENT((%))"}) {
        style = out_.add(wrapper, {style});
      }
    }
    styled_.push_back(out_.add("STYLED_ITEM('color',(%),%)", {style, item}));
  }

  /// None unless all of the body's faces have it.
  [[nodiscard]] Paint paint_of_body(const brep::BoundaryBody& body) const {
    const Paint first = boundary_.faces[body.shells[0][0]].paint;
    for (const Indices& shell : body.shells) {
      const auto differs = [&](Index face) { return boundary_.faces[face].paint != first; };
      if (std::any_of(shell.begin(), shell.end(), differs)) return 0;
    }
    return first;
  }

  Ref add_body(const brep::BoundaryBody& body) {
    const bool solid = part_.skin.bodies[body.source].solid;
    const Paint common = paint_of_body(body);
    std::vector<Ref> shells;
    for (const Indices& shell : body.shells) {
      std::vector<Ref> faces;
      for (const Index face : shell) {
        faces.push_back(faces_.face(face, !shells.empty()));
        if (common == 0) paint(faces.back(), boundary_.faces[face].paint);
      }
      const Ref own = out_.add("%_SHELL('',%)", {solid ? "CLOSED" : "OPEN", list_of(faces)});
      shells.push_back(shells.empty() ? own : out_.add("ORIENTED_CLOSED_SHELL('',*,%,.F.)", {own}));
    }
    Ref item = add_item(string_of(part_.body_names[body.source]), shells, solid);
    paint(item, common);
    return item;
  }

  Ref add_item(const std::string& name, const std::vector<Ref>& shells, bool solid) {
    if (!solid) return out_.add("SHELL_BASED_SURFACE_MODEL(%,(%))", {name, shells[0]});
    if (shells.size() == 1) {
      return out_.add(faceted_ ? "FACETED_BREP(%,%)" : "MANIFOLD_SOLID_BREP(%,%)",
                      {name, shells[0]});
    }
    return out_.add("BREP_WITH_VOIDS(%,%,%)",
                    {name, shells[0], list_of({shells.begin() + 1, shells.end()})});
  }

  std::vector<Ref> add_wires() {
    const brep::Skin& skin = part_.skin;
    std::vector<Ref> elements;
    for (const Indices& path : wire_paths(skin)) {
      std::vector<Ref> points;
      for (const Index vertex : path) points.push_back(out_.point(skin.positions[vertex]));
      elements.push_back(out_.add("POLYLINE('',%)", {list_of(points)}));
    }
    for (const Index vertex : skin.points) elements.push_back(out_.point(skin.positions[vertex]));
    if (elements.empty()) return {};
    return {out_.add("GEOMETRIC_CURVE_SET('',%)", {list_of(elements)})};
  }

  const Part& part_;
  const brep::Boundary& boundary_;
  bool faceted_;
  step::Instances out_;
  step::FaceWriter faces_;
  Ref context_;
  std::map<Paint, Ref> styles_;
  std::vector<Ref> styled_;
};

}  // namespace

std::string write_step(const Part& part, const brep::Boundary& boundary, bool faceted,
                       const std::string& time) {
  return fill(R"(ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('Kumiki model'),'2;1');
FILE_NAME(%,'%',(''),(''),'Kumiki','Kumiki','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
ENDSEC;
DATA;
%ENDSEC;
END-ISO-10303-21;
)",
              {string_of(part.name), time, StepWriter(part, boundary, faceted).data()});
}

}  // namespace kumiki::exchange
