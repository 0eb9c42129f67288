!> HOPE for Fortran. Each function is the one of the same name in hope.h, with Fortran's strings,
!> arrays and optional arguments. Trailing blanks do not count.
module hope
  use, intrinsic :: iso_c_binding
  implicit none
  private

  public :: hope_plan_create, hope_plan_set, hope_plan_set_number, hope_plan_set_hardware
  public :: hope_plan_solve, hope_plan_solve_columns, hope_plan_info, hope_plan_free
  public :: hope_last_error, hope_version

  integer, parameter, public :: HOPE_OK = 0
  integer, parameter, public :: HOPE_FAILED = 1
  integer, parameter, public :: HOPE_BAD_INPUT = 2
  integer, parameter, public :: HOPE_FLAGGED_POINTS = 3
  integer, parameter, public :: HOPE_BAD_ARGUMENT = 4
  integer, parameter, public :: HOPE_BAD_PLAN = 5
  integer, parameter, public :: HOPE_BACKEND_FAILED = 6
  integer, parameter, public :: HOPE_OUT_OF_MEMORY = 7
  integer, parameter, public :: HOPE_JAVA_UNAVAILABLE = 8

  integer, parameter, public :: HOPE_STATUS_UNSOLVED = -1
  integer, parameter, public :: HOPE_STATUS_OK = 0
  integer, parameter, public :: HOPE_STATUS_UNCONVERGED = 1
  integer, parameter, public :: HOPE_STATUS_FIXED = 2
  integer, parameter, public :: HOPE_STATUS_UNPHYSICAL = 3

  type, public :: hope_plan
    private
    type(c_ptr) :: handle = c_null_ptr
  end type

  interface
    integer(c_int) function c_create(case_text, folder, plan) bind(c, name="hope_plan_create")
      import
      character(kind=c_char), intent(in) :: case_text(*), folder(*)
      type(c_ptr), intent(out) :: plan
    end function

    integer(c_int) function c_set(plan, changes) bind(c, name="hope_plan_set")
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: changes(*)
    end function

    integer(c_int) function c_set_number(plan, key, value, unit) &
        bind(c, name="hope_plan_set_number")
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: key(*), unit(*)
      real(c_double), value :: value
    end function

    integer(c_int) function c_set_hardware(plan, backend, device, threads) &
        bind(c, name="hope_plan_set_hardware")
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: backend(*), device(*)
      integer(c_int32_t), value :: threads
    end function

    integer(c_int) function c_solve(plan, count, terahertz, reflectance, transmittance, &
        absorbance, error, status) bind(c, name="hope_plan_solve")
      import
      type(c_ptr), value :: plan
      integer(c_int64_t), value :: count
      real(c_double), intent(in) :: terahertz(*)
      real(c_double), intent(out), optional :: reflectance(*), transmittance(*), absorbance(*)
      real(c_double), intent(out), optional :: error(*)
      integer(c_int32_t), intent(out), optional :: status(*)
    end function

    integer(c_int) function c_solve_columns(plan, count, terahertz, columns, column_count, &
        values, status) bind(c, name="hope_plan_solve_columns")
      import
      type(c_ptr), value :: plan
      integer(c_int64_t), value :: count
      real(c_double), intent(in) :: terahertz(*)
      character(kind=c_char), intent(in) :: columns(*)
      integer(c_int32_t), value :: column_count
      real(c_double), intent(out) :: values(*)
      integer(c_int32_t), intent(out), optional :: status(*)
    end function

    integer(c_int) function c_info(plan, name, text) bind(c, name="hope_plan_info")
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: name(*)
      type(c_ptr), intent(out) :: text
    end function

    integer(c_int) function c_free(plan) bind(c, name="hope_plan_free")
      import
      type(c_ptr), value :: plan
    end function

    pure type(c_ptr) function c_last_error() bind(c, name="hope_last_error")
      import
    end function

    pure type(c_ptr) function c_version() bind(c, name="hope_version")
      import
    end function

    pure integer(c_size_t) function c_length(text) bind(c, name="strlen")
      import
      type(c_ptr), value :: text
    end function
  end interface

  ! Several threads may call at once. So every procedure is recursive, and no function's result has
  ! a deferred length, which gfortran keeps in static memory.
contains

  recursive integer function hope_plan_create(case_text, plan, folder) result(code)
    character(*), intent(in) :: case_text
    type(hope_plan), intent(out) :: plan
    character(*), intent(in), optional :: folder
    character(:), allocatable :: c_folder
    call to_c(folder, c_folder)
    code = c_create(trim(case_text)//c_null_char, c_folder, plan%handle)
  end function

  recursive integer function hope_plan_set(plan, changes) result(code)
    type(hope_plan), intent(in) :: plan
    character(*), intent(in) :: changes
    code = c_set(plan%handle, trim(changes)//c_null_char)
  end function

  recursive integer function hope_plan_set_number(plan, key, value, unit) result(code)
    type(hope_plan), intent(in) :: plan
    character(*), intent(in) :: key
    real(c_double), intent(in) :: value
    character(*), intent(in), optional :: unit
    character(:), allocatable :: c_unit
    call to_c(unit, c_unit)
    code = c_set_number(plan%handle, trim(key)//c_null_char, value, c_unit)
  end function

  recursive integer function hope_plan_set_hardware(plan, backend, device, threads) result(code)
    type(hope_plan), intent(in) :: plan
    character(*), intent(in), optional :: backend, device
    integer, intent(in), optional :: threads
    character(:), allocatable :: c_backend, c_device
    integer(c_int32_t) :: c_threads
    call to_c(backend, c_backend)
    call to_c(device, c_device)
    c_threads = 0
    if (present(threads)) c_threads = int(threads, c_int32_t)
    code = c_set_hardware(plan%handle, c_backend, c_device, c_threads)
  end function

  !> Each result that is present must be as long as `terahertz`.
  recursive integer function hope_plan_solve(plan, terahertz, reflectance, transmittance, &
      absorbance, error, status) result(code)
    type(hope_plan), intent(in) :: plan
    real(c_double), intent(in) :: terahertz(:)
    real(c_double), intent(out), optional :: reflectance(:), transmittance(:), absorbance(:)
    real(c_double), intent(out), optional :: error(:)
    integer(c_int32_t), intent(out), optional :: status(:)
    integer(c_int64_t) :: count
    count = size(terahertz, kind=c_int64_t)
    ! The library refuses a negative count, and sets the message.
    if (present(reflectance)) call require(size(reflectance, kind=c_int64_t))
    if (present(transmittance)) call require(size(transmittance, kind=c_int64_t))
    if (present(absorbance)) call require(size(absorbance, kind=c_int64_t))
    if (present(error)) call require(size(error, kind=c_int64_t))
    if (present(status)) call require(size(status, kind=c_int64_t))
    code = c_solve(plan%handle, count, terahertz, reflectance, transmittance, absorbance, error, &
                   status)
  contains
    recursive subroutine require(length)
      integer(c_int64_t), intent(in) :: length
      if (length /= count) count = -1
    end subroutine
  end function

  !> `values` has a row for each frequency, and a column for each name in `columns`.
  recursive integer function hope_plan_solve_columns(plan, terahertz, columns, values, status) &
      result(code)
    type(hope_plan), intent(in) :: plan
    real(c_double), intent(in) :: terahertz(:)
    character(*), intent(in) :: columns
    real(c_double), intent(out) :: values(:, :)
    integer(c_int32_t), intent(out), optional :: status(:)
    integer(c_int64_t) :: count
    count = size(terahertz, kind=c_int64_t)
    ! The library refuses a negative count, and sets the message.
    if (size(values, 1, kind=c_int64_t) /= count) count = -1
    if (present(status)) then
      if (size(status, kind=c_int64_t) /= count) count = -1
    end if
    code = c_solve_columns(plan%handle, count, terahertz, trim(columns)//c_null_char, &
                           size(values, 2, kind=c_int32_t), values, status)
  end function

  !> The text is empty if the call fails.
  recursive integer function hope_plan_info(plan, name, text) result(code)
    type(hope_plan), intent(in) :: plan
    character(*), intent(in) :: name
    character(:), allocatable, intent(out) :: text
    type(c_ptr) :: c_text
    code = c_info(plan%handle, trim(name)//c_null_char, c_text)
    text = ""
    if (code == HOPE_OK) text = from_c(c_text)
  end function

  recursive integer function hope_plan_free(plan) result(code)
    type(hope_plan), intent(in) :: plan
    code = c_free(plan%handle)
  end function

  recursive function hope_last_error() result(message)
    character(c_length(c_last_error())) :: message
    message = from_c(c_last_error())
  end function

  recursive function hope_version() result(version)
    character(c_length(c_version())) :: version
    version = from_c(c_version())
  end function

  recursive subroutine to_c(text, c_text)
    character(*), intent(in), optional :: text
    character(:), allocatable, intent(out) :: c_text
    c_text = c_null_char
    if (present(text)) c_text = trim(text)//c_null_char
  end subroutine

  recursive function from_c(c_text) result(text)
    type(c_ptr), intent(in) :: c_text
    character(c_length(c_text)) :: text
    character(kind=c_char), pointer :: characters(:)
    integer :: i
    call c_f_pointer(c_text, characters, [len(text)])
    do i = 1, len(text)
      text(i:i) = characters(i)
    end do
  end function

end module
