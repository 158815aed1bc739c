//! Sets of states as plain bitsets: state `s` is bit `s % 64` of word `s / 64`.

pub(crate) fn bitset(state_count: usize, members: impl IntoIterator<Item = usize>) -> Vec<u64> {
    let mut words = vec![0; state_count.div_ceil(64)];
    members.into_iter().for_each(|member| insert(&mut words, member));
    words
}

#[inline]
pub(crate) fn insert(words: &mut [u64], member: usize) {
    words[member / 64] |= 1 << (member % 64);
}

/// The positions of a word's set bits, from the lowest.
#[inline]
pub(crate) fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let position = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        position
    })
}

#[inline]
pub(crate) fn members(words: &[u64]) -> impl Iterator<Item = usize> {
    words.iter().enumerate().flat_map(|(index, &word)| ones(word).map(move |bit| index * 64 + bit))
}

#[inline]
pub(crate) fn unite(words: &mut [u64], other: &[u64]) {
    words.iter_mut().zip(other).for_each(|(word, other)| *word |= other);
}

#[inline]
pub(crate) fn meet(words: &[u64], other: &[u64]) -> bool {
    words.iter().zip(other).any(|(word, other)| word & other != 0)
}

#[inline]
pub(crate) fn is_subset(words: &[u64], of: &[u64]) -> bool {
    words.iter().zip(of).all(|(word, other)| word & !other == 0)
}

/// Keeps the members that are also in `other`, and says whether any left.
#[inline]
pub(crate) fn retain(words: &mut [u64], other: &[u64]) -> bool {
    let shrinks = !is_subset(words, other);
    words.iter_mut().zip(other).for_each(|(word, other)| *word &= other);
    shrinks
}

/// Bitsets of one width, in one allocation.
#[derive(Clone)]
pub(crate) struct Bitsets {
    width: usize,
    words: Vec<u64>,
}

impl Bitsets {
    /// So many empty sets.
    pub(crate) fn new(count: usize, width: usize) -> Self {
        Self { width, words: vec![0; count * width] }
    }

    pub(crate) fn push(&mut self, set: &[u64]) {
        self.words.extend(set);
    }
}

impl std::ops::Index<usize> for Bitsets {
    type Output = [u64];

    #[inline]
    fn index(&self, set: usize) -> &[u64] {
        &self.words[set * self.width..][..self.width]
    }
}

impl std::ops::IndexMut<usize> for Bitsets {
    #[inline]
    fn index_mut(&mut self, set: usize) -> &mut [u64] {
        &mut self.words[set * self.width..][..self.width]
    }
}
