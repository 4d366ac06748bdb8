// Package fst provides finite-state transducers that know nothing of any
// language.
//
// [Index] maps byte strings to one number each and [Map] to several. Both are
// minimal acyclic transducers, built once and then read in place from their
// bytes, whole keys at a time or byte by byte with a cursor.
//
// [Rules] is an ordered cascade of replace rules, applied down, from an
// underlying form to its surface, or up, from a surface to all its sources.
package fst
