# Half of the time for compiling a source goes on parsing the same headers and instantiating the same
# templates as its neighbours. So the sources of a target are compiled in batches, each as one file.
# A source then sees the private names of those before it in its batch. To keep that harmless, a
# source joins a batch only if it contains none of that batch's private names.

# Sets `out` to the text of a file without its comments and strings.
function(pfc_code_of file out)
    file(READ ${file} code)
    string(REGEX REPLACE "\"[^\"\n]*\"|//[^\n]*" "" code "${code}")
    # These characters mean something in CMake's lists.
    string(REGEX REPLACE "[][;\\]" "=" code "${code}")
    set(${out} "${code}" PARENT_SCOPE)
endfunction()

# Sets `out` to the names that the code declares at namespace scope. clang-format begins such a
# declaration in the first column.
function(pfc_declared_names code out)
    string(REGEX MATCHALL "\n[A-Za-z][^\n(={]*" declarations "${code}")
    set(names)
    foreach(declaration IN LISTS declarations)
        if(declaration MATCHES "^\n(template|namespace|using namespace|public:|protected:|private:)")
            continue()
        elseif(declaration MATCHES "^\n(enum class|enum|class|struct) ([A-Za-z0-9_]+)")
            list(APPEND names ${CMAKE_MATCH_2})
        elseif(declaration MATCHES "[ \n*&]([A-Za-z0-9_]+) *$")
            list(APPEND names ${CMAKE_MATCH_1})
        endif()
    endforeach()
    set(${out} ${names} PARENT_SCOPE)
endfunction()

# Sets `out` to the names in the code's unnamed namespaces, and its static names.
function(pfc_private_names code out)
    string(REGEX MATCHALL "\nstatic [^\n]*" private "${code}")
    string(FIND "${code}" "\nnamespace {" start)
    while(start GREATER -1)
        string(SUBSTRING "${code}" ${start} -1 code)
        # The brace that closes a namespace is followed by the space before its comment.
        string(FIND "${code}" "\n} \n" end)
        string(SUBSTRING "${code}" 0 ${end} part)
        string(APPEND private "${part}")
        string(SUBSTRING "${code}" 1 -1 code)
        string(FIND "${code}" "\nnamespace {" start)
    endwhile()
    string(REPLACE ";" "" private "${private}")
    pfc_declared_names("${private}" names)
    set(${out} ${names} PARENT_SCOPE)
endfunction()

# Sets `out` to the number of a batch for each source. A private name that is among `header_names`
# would clash with a header that a later source includes, so such a source closes its batch.
function(pfc_batches sources header_names out)
    set(largest 12)
    set(batches)
    foreach(source IN LISTS sources)
        pfc_code_of(${source} code)
        set(batch 0)
        while(size_${batch})
            # A member, after a dot, cannot be mistaken for a private name.
            if(size_${batch} LESS largest AND NOT code MATCHES "[^A-Za-z0-9_.](${names_${batch}})[^A-Za-z0-9_]")
                break()
            endif()
            math(EXPR batch "${batch} + 1")
        endwhile()
        if(NOT size_${batch})
            set(size_${batch} 0)
            set(names_${batch} "@")
        endif()
        math(EXPR size_${batch} "${size_${batch}} + 1")
        pfc_private_names("${code}" private)
        foreach(name IN LISTS private)
            string(APPEND names_${batch} "|${name}")
            if(name IN_LIST header_names)
                set(size_${batch} ${largest})
            endif()
        endforeach()
        list(APPEND batches ${batch})
    endforeach()
    set(${out} ${batches} PARENT_SCOPE)
endfunction()
