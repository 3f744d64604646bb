#pragma once

#include <deque>

#include <boost/intrusive/rbtree_algorithms.hpp>

#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

/// A linked list with a red-black tree over it: the status of a sweep. Items are placed beside
/// other items and never compared, so no wrong sign can damage the structure.
template <class Item>
class OrderedList {
 public:
  struct Node : Item {
    Node* previous = nullptr;
    Node* next = nullptr;

   private:
    friend OrderedList;
    Node* left_ = nullptr;
    Node* right_ = nullptr;
    Node* parent_ = nullptr;
    bool red_ = false;
  };

  OrderedList() { Tree::init_header(&header_); }
  OrderedList(const OrderedList&) = delete;
  OrderedList& operator=(const OrderedList&) = delete;
  ~OrderedList() = default;

  [[nodiscard]] Node* front() const { return header_.parent_ ? header_.left_ : nullptr; }
  [[nodiscard]] Node* back() const { return header_.parent_ ? header_.right_ : nullptr; }

  /// The first node for which `is_before` fails, or null, in O(log n) calls.
  template <class IsBefore>
  [[nodiscard]] Node* partition_point(const IsBefore& is_before) const {
    Node* found = nullptr;
    for (Node* node = header_.parent_; node != nullptr;) {
      if (is_before(*node)) {
        node = node->right_;
      } else {
        found = node;
        node = node->left_;
      }
    }
    return found;
  }

  /// A null `place` means the front.
  Node* insert_after(Node* place, const Item& item) {
    COCIRC_ASSERT(place == nullptr || is_linked(place));
    Node* const node = allocate();
    static_cast<Item&>(*node) = item;
    node->previous = place;
    node->next = place != nullptr ? place->next : front();
    Tree::insert_before(&header_, node->next != nullptr ? node->next : &header_, node);
    if (node->previous != nullptr) node->previous->next = node;
    if (node->next != nullptr) node->next->previous = node;
    return node;
  }

  void erase(Node* node) {
    COCIRC_ASSERT(is_linked(node));
    Tree::erase(&header_, node);
    if (node->previous != nullptr) node->previous->next = node->next;
    if (node->next != nullptr) node->next->previous = node->previous;
    node->next = spare_;
    spare_ = node;
  }

 private:
  struct Links {
    using node = Node;
    using node_ptr = Node*;
    using const_node_ptr = const Node*;
    using color = bool;
    static Node* get_parent(const Node* n) { return n->parent_; }
    static Node* get_left(const Node* n) { return n->left_; }
    static Node* get_right(const Node* n) { return n->right_; }
    static bool get_color(const Node* n) { return n->red_; }
    static void set_parent(Node* n, Node* parent) { n->parent_ = parent; }
    static void set_left(Node* n, Node* left) { n->left_ = left; }
    static void set_right(Node* n, Node* right) { n->right_ = right; }
    static void set_color(Node* n, bool red) { n->red_ = red; }
    static bool black() { return false; }
    static bool red() { return true; }
  };
  using Tree = boost::intrusive::rbtree_algorithms<Links>;

  /// Whether its neighbours lead back to it.
  [[nodiscard]] bool is_linked(const Node* node) const {
    return (node->previous != nullptr ? node->previous->next : front()) == node &&
           (node->next != nullptr ? node->next->previous : back()) == node;
  }

  Node* allocate() {
    if (spare_ == nullptr) return &storage_.emplace_back();
    Node* const node = spare_;
    spare_ = node->next;
    return node;
  }

  Node header_{};
  std::deque<Node> storage_;
  Node* spare_ = nullptr;
};

}  // namespace cocirc::detail
