cimport cython

from morph.reading cimport Reading

cdef extern from *:
    """
    #include <structmember.h>

    /* The field's offset is where the sample holds the field's value. */
    static inline int morph_read_as_slot(PyObject *sample, const char *name) {
    #if CYTHON_COMPILING_IN_CPYTHON
        PyTypeObject *type = Py_TYPE(sample);
        PyObject *value = PyObject_GetAttrString(sample, name), *slot;
        Py_ssize_t offset = sizeof(PyObject);
        PyMemberDef *member;
        int status;
        if (!value) return -1;
        while (offset < type->tp_basicsize && *(PyObject **) ((char *) sample + offset) != value)
            offset += sizeof(PyObject *);
        Py_DECREF(value);
        if (offset >= type->tp_basicsize || !(member = (PyMemberDef *) calloc(1, sizeof *member))) return 0;
        member->name = name, member->type = T_OBJECT_EX, member->offset = offset, member->flags = READONLY;
        if (!(slot = PyDescr_NewMember(type, member))) return -1;
        status = PyDict_SetItemString(type->tp_dict, name, slot);
        Py_DECREF(slot);
        PyType_Modified(type);
        return status;
    #else
        return 0;
    #endif
    }
    """
    cpdef int read_as_slot "morph_read_as_slot" (object sample, const char *name) except -1


@cython.locals(reading=Reading)
cpdef Reading new_reading(str form, str lemma, str tag, double weight, str source)


@cython.locals(place=Py_ssize_t, index=Py_ssize_t, old=Reading)
cpdef int insert(list readings, Reading new) except -1
