# The C side of morph.hints.untrack, for the .pxd of each module that calls it.
cdef extern from *:
    """
    #ifndef MORPH_UNTRACK
    #define MORPH_UNTRACK
    static inline void morph_untrack(PyObject *lasting) { PyObject_GC_UnTrack(lasting); }
    #endif
    """
    cpdef void untrack "morph_untrack" (object lasting) noexcept
