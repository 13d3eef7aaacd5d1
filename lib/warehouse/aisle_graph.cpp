#include "warehouse/aisle_graph.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <cmath>

namespace leafroute {
namespace {

struct Stretch {
  SegmentId segment{};
  double length = 0;
  int lane = -1;
};

using Graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Stretch>;

struct InLane {
  const Graph* graph = nullptr;
  std::optional<int> lane;

  bool operator()(Graph::edge_descriptor edge) const {
    return !lane || (*graph)[edge].lane == *lane;
  }
};

// A predecessor junction would not tell parallel segments apart, so the segment is recorded.
struct SegmentRecorder : boost::default_dijkstra_visitor {
  std::vector<SegmentId>* toward = nullptr;

  template <class AnyGraph>
  void edge_relaxed(Graph::edge_descriptor edge, const AnyGraph& graph) const {
    (*toward)[boost::target(edge, graph)] = graph[edge].segment;
  }
};

Graph graph_of(const FloorPlan& plan, bool reversed) {
  Graph graph(plan.nodes.size());
  for (std::size_t i = 0; i < plan.segments.size(); ++i) {
    const Segment& segment = plan.segments[i];
    const Stretch stretch{to_id<SegmentId>(i), segment.length, segment.role.lane};
    if (segment.closed) continue;
    if (!segment.one_way || !reversed)
      boost::add_edge(to_index(segment.from), to_index(segment.to), stretch, graph);
    if (!segment.one_way || reversed)
      boost::add_edge(to_index(segment.to), to_index(segment.from), stretch, graph);
  }
  return graph;
}

PathTree search(const Graph& graph, std::span<const NodeId> sources, std::optional<int> lane) {
  const std::size_t size = boost::num_vertices(graph);
  PathTree tree{std::vector<double>(size), std::vector<SegmentId>(size)};
  std::vector<std::size_t> vertices;
  for (const NodeId source : sources) vertices.push_back(to_index(source));
  std::sort(vertices.begin(), vertices.end());
  vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());

  SegmentRecorder recorder;
  recorder.toward = &tree.toward;
  const auto index = boost::get(boost::vertex_index, graph);
  boost::dijkstra_shortest_paths(boost::make_filtered_graph(graph, InLane{&graph, lane}),
                                 vertices.begin(), vertices.end(), boost::dummy_property_map(),
                                 boost::make_iterator_property_map(tree.distance.begin(), index),
                                 boost::get(&Stretch::length, graph), index, std::less<>(),
                                 std::plus<>(), HUGE_VAL, 0.0, recorder);
  return tree;
}

}  // namespace

struct AisleGraph::Network {
  Graph forth;
  Graph back;
};

AisleGraph::AisleGraph(const FloorPlan& plan)
    : has_one_way_(std::ranges::any_of(plan.segments, &Segment::one_way)),
      has_closure_(std::ranges::any_of(plan.segments, &Segment::closed)),
      network_(new Network{graph_of(plan, false), graph_of(plan, true)}) {}

AisleGraph::~AisleGraph() = default;

PathTree AisleGraph::paths_to(std::span<const NodeId> sources, std::optional<int> lane) const {
  return search(network_->back, sources, lane);
}

std::vector<double> AisleGraph::distances_from(NodeId source) const {
  return search(network_->forth, {&source, 1}, {}).distance;
}

}  // namespace leafroute
